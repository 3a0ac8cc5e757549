type Patterns = string | RegExp | (string | RegExp)[];

/** Which files to autowire. Strings are globs, relative to the working directory. */
export interface Options {
  /** Defaults to every TypeScript file. */
  include?: Patterns;
  /** Defaults to `node_modules`. */
  exclude?: Patterns;
}

export function checkOptions(options: Options = {}): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('autowire() takes an object of options.');
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'include' && name !== 'exclude') {
      throw new TypeError(`autowire() has no option "${name}". Its options are include and exclude.`);
    }
    if (![value ?? []].flat().every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) {
      throw new TypeError(`autowire(): ${name} must be a glob, a regular expression, or an array of them.`);
    }
  }
}
