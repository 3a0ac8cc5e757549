/** Comments, strings, words and single marks. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(['"])(?:\\[\s\S]|[^\\])*?\1|[\w$]+|\.\.\.|\S/g;
const REST_OF_TEMPLATE = /(?:\\[\s\S]|[^\\])*?(`|\$\{)/y;
const REST_OF_REGEX = /(?:\\.|\[(?:\\.|[^\\])*?]|[^\\[\n])+?\//y;
const BEFORE_REGEX = /^(?:[(,=:[!&|?;{>]|return)$/;

/**
 * Whether a subclass hands its arguments on to its base: it has no constructor, or one that spreads them into
 * `super`. Either way its `length` is 0, as is that of a constructor which takes nothing, so only the source can tell.
 */
export function forwardsArguments(subclass: object): boolean {
  const own = constructorOf(`${subclass}`);
  const rest = /^ \( \.\.\. (\S+)/.exec(own)?.[1];
  return !own || [rest, 'arguments'].some((name) => own.includes(` super ( ... ${name} `));
}

/** The tokens of a class's own constructor, from its parameters to the end of its body. */
function constructorOf(source: string): string {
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
