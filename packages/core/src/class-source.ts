/** Comments, strings, words and marks. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(['"])(?:\\[\s\S]|[^\\])*?\1|[\p{ID_Continue}$]+|\.\.\.|\+\+|--|\S/gu;
const REST_OF_TEMPLATE = /(?:\\[\s\S]|[^\\])*?(`|\$\{)/y;
const REST_OF_REGEX = /(?:\\.|\[(?:\\.|[^\\])*?]|[^\\[\n])+?\//y;

/** After these a slash starts a regular expression, and after anything else it divides. `if` is the end of a condition. */
const BEFORE_REGEX = /^(?:[-+*%<>(,=:[!&|?;{}]|return|typeof|case|else|if)$/;

/** Whether a constructor, as `constructorOf` gives it, spreads its own arguments into `super`. */
export function forwardsArguments(tokens: string[]): boolean {
  const call = tokens.findIndex((token, index) => token === 'super' && tokens[index + 1] === '(');
  const own = ['arguments', tokens[1] === '...' && tokens[2]];
  return tokens[call + 2] === '...' && own.includes(tokens[call + 3] ?? '');
}

/**
 * The tokens of a class from its own constructor's parameters on, if it has a constructor. A missing one
 * and one that takes nothing both have a `length` of 0, so only the source can tell them apart.
 */
export function constructorOf(target: object): string[] | undefined {
  const source = `${target}`;
  const tokens: string[] = [];
  const brackets: string[] = [];
  let start: number | undefined;
  let previous = '';
  const skip = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = TOKEN.lastIndex;
    const match = pattern.exec(source);
    if (match) TOKEN.lastIndex = pattern.lastIndex;
    return match?.[1];
  };
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(source)?.[0]; token; token = TOKEN.exec(source)?.[0]) {
    if (/^\/[/*]/.test(token)) continue;
    const isMember =
      token === '(' && brackets.join() === '{' && !/^(?:static|async|[.=#>])$/.test(tokens.at(-2) ?? '');
    if (isMember && /^['"]?constructor['"]?$/.test(previous)) start ??= tokens.length;
    const closed = ')]}'.includes(token) ? brackets.pop() : undefined;
    if ('([{'.includes(token)) brackets.push(previous === 'if' ? previous : token);
    if ((token === '`' || closed === '`') && skip(REST_OF_TEMPLATE) !== '`') brackets.push('`');
    if (token === '/' && BEFORE_REGEX.test(previous)) skip(REST_OF_REGEX);
    tokens.push(token);
    previous = closed === 'if' ? closed : token;
  }
  return start === undefined ? undefined : tokens.slice(start);
}
