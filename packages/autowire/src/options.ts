type Patterns = string | RegExp | (string | RegExp)[];

/** Which files to autowire. Strings are globs, relative to the working directory. */
export interface Options {
  /** Defaults to every TypeScript file. */
  include?: Patterns;
  /** Defaults to `node_modules`. */
  exclude?: Patterns;
}
