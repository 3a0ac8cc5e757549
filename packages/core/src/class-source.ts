/** Comments, strings, words and single marks. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(['"])(?:\\[\s\S]|[^\\])*?\1|[\w$]+|\.\.\.|\S/g;
const REST_OF_TEMPLATE = /(?:\\[\s\S]|[^\\])*?(`|\$\{)/y;
const REST_OF_REGEX = /(?:\\.|\[(?:\\.|[^\\])*?]|[^\\[\n])+?\//y;
const BEFORE_REGEX = /^(?:[(,=:[!&|?;{>]|return)$/;

/** Whether a constructor, as `constructorOf` gives it, spreads its own arguments into `super`. */
export function forwardsArguments(tokens: string): boolean {
  const rest = /^ \( \.\.\. (\S+)/.exec(tokens)?.[1];
  return [rest, 'arguments'].some((name) => tokens.includes(` super ( ... ${name} `));
}

/**
 * The tokens of a class's own constructor, from its parameters to the end of its body, or nothing if it has none.
 * A missing constructor and one that takes nothing both have a `length` of 0, so only the source can tell.
 */
export function constructorOf(target: object): string {
  const source = `${target}`;
  const brackets: string[] = [];
  let found: string | undefined;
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
    const inClassBody = brackets.join() === '{';
    if (found !== undefined) found += ` ${token}`;
    else if (inClassBody && /^['"]?constructor['"]?$/.test(token) && !/^(static|[.=#])$/.test(previous))
      found = '';
    const closed = ')]}'.includes(token) ? brackets.pop() : undefined;
    if ('([{'.includes(token)) brackets.push(token);
    if ((token === '`' || closed === '`') && skip(REST_OF_TEMPLATE) !== '`') brackets.push('`');
    if (token === '/' && BEFORE_REGEX.test(previous)) skip(REST_OF_REGEX);
    if (found && closed === '{' && brackets.length === 1) break;
    previous = token;
  }
  return found ?? '';
}
