/** After this many interpreted runs, a plan gets closures. */
export const WARM = 2;

/** After this many runs in all, it gets generated code, where that is allowed. */
export const HOT = 40;
