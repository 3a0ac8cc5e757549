/** The types of what `ioc` prints with `--json`. `check` prints the `Problem`s of `@ioc/core/inspect`. */

export type { Binding } from './commands/list.ts';
export type { Branch, Explanation } from './commands/why.ts';
