/** The key of a property that a library keeps under a symbol which it does not export. */
export const hiddenKey = (target: object, description: string): symbol | undefined =>
  Object.getOwnPropertySymbols(target).find((key) => key.description === description);

/** Reads such a property. Each caller must do something sound when a later version no longer has it. */
export function hiddenProperty<T>(target: object, description: string): T | undefined {
  const key = hiddenKey(target, description);
  return key && (Reflect.get(target, key) as T);
}
