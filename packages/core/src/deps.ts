import type { Injection } from './types.ts';

/**
 * A list made by {@link deps}. No member uses `_Entries`, so a subclass may replace one list with any other,
 * and the compiler can still read the entries back to check them.
 */
export interface Deps<_Entries = unknown> extends ReadonlyArray<Injection> {}

/**
 * Lists what a constructor or a method takes, in order. The compiler checks the list where the class is used.
 *
 * @example
 * class Billing {
 *   static inject = deps(Mailer, param<number>('taxRate'));
 *   constructor(mailer: Mailer, taxRate: number) {}
 * }
 */
export function deps<const Entries extends readonly Injection[]>(...entries: Entries): Deps<Entries> {
  // A bad entry is reported when the class is made, where the error can name the class.
  return entries;
}
