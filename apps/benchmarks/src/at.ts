/** An item that is known to be there. */
export const at = <T>(items: readonly T[], index: number): T => items[index] as T;
