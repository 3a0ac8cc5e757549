import type { Node, Span } from 'oxc-parser';

/** A module that is loaded on demand: by `import()`, `require()` or `new URL(…, import.meta.url)`. */
export interface Deferred {
  specifier: string;
  /** The exports that are used, if the code picks them on the spot. */
  names?: string[];
  /** Where the call is, for `import()`. */
  call?: Span;
}

/** Files that cannot import code, or that are imported as text, as a URL or for a bundle of their own. */
const ASSET =
  /\.(?:css|less|s[ac]ss|styl|json5?|ya?ml|toml|txt|csv|sql|g(?:raph)?ql|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|wasm|node)$|[?&](?:raw|url|inline|(?:shared)?worker)\b/;

export const isAsset = (path: string): boolean => ASSET.test(path);

/** `pattern` is a path that is partly computed, for which a bundler takes every file that could match. */
export function readDeferred(node: Node, ancestors: Node[]): Deferred | 'pattern' | undefined {
  if (node.type === 'CallExpression' && isPatternImport(node.callee)) {
    const [first] = node.arguments;
    const patterns = first?.type === 'ArrayExpression' ? first.elements : [first];
    return patterns.every((pattern) => isAsset(trailingText(pattern))) ? undefined : 'pattern';
  }
  if (node.type === 'NewExpression') {
    if (!isNamed(node.callee, 'URL') || !isImportMetaField(node.arguments[1])) return undefined;
    const { text, whole } = leadingText(node.arguments[0]);
    return whole && /\.[cm]?[jt]sx?$/.test(text) ? { specifier: text } : undefined;
  }
  const isRequire = node.type === 'CallExpression' && isNamed(node.callee, 'require');
  if (node.type !== 'ImportExpression' && !isRequire) return undefined;

  const path = 'source' in node ? node.source : node.arguments[0];
  const { text, whole } = leadingText(path);
  if (whole && isRequire) return { specifier: text };
  if (whole)
    return { specifier: text, names: namesTaken(ancestors), call: { start: node.start, end: node.end } };
  return text.includes('/') && !text.includes(':') && !isAsset(trailingText(path)) ? 'pattern' : undefined;
}

/** The forms of `import()` in which bundlers drop the other exports. */
function namesTaken(ancestors: Node[]): string[] | undefined {
  const [parent, outer] = [ancestors.at(-1), ancestors.at(-2)];
  if (parent?.type === 'ExpressionStatement') return [];
  if (parent?.type === 'AwaitExpression') {
    if (outer?.type === 'ExpressionStatement') return [];
    return outer?.type === 'VariableDeclarator' ? namesIn(outer.id) : memberOf(outer);
  }
  if (memberOf(parent)?.[0] !== 'then' || outer?.type !== 'CallExpression') return undefined;
  const [callback] = outer.arguments;
  if (callback?.type !== 'ArrowFunctionExpression') return undefined;
  const [module] = callback.params;
  if (module?.type !== 'Identifier') return module ? namesIn(module) : [];
  const { body } = callback;
  return body.type === 'MemberExpression' && isNamed(body.object, module.name) ? memberOf(body) : undefined;
}

const memberOf = (node: Node | undefined) =>
  node?.type === 'MemberExpression' && !node.computed ? [node.property.name] : undefined;

function namesIn(pattern: Node): string[] | undefined {
  if (pattern.type !== 'ObjectPattern') return undefined;
  const names = pattern.properties.flatMap((it) =>
    it.type === 'Property' && !it.computed && it.key.type === 'Identifier' ? it.key.name : [],
  );
  return names.length === pattern.properties.length ? names : undefined;
}

const isNamed = (node: Node, name: string) => node.type === 'Identifier' && node.name === name;

const isImportMetaField = (node: Node | undefined) =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty';

function isPatternImport(callee: Node): boolean {
  if (callee.type !== 'MemberExpression') return false;
  const [method] = memberOf(callee) ?? [];
  const object = callee.object.type === 'TSAsExpression' ? callee.object.expression : callee.object;
  if (object.type === 'MetaProperty') return method === 'glob' || method === 'webpackContext';
  return method === 'context' && isNamed(object, 'require');
}

function trailingText(node: Node | null | undefined): string {
  if (node?.type === 'BinaryExpression') return trailingText(node.right);
  if (node?.type === 'TemplateLiteral') return node.quasis.at(-1)?.value.cooked ?? '';
  return node?.type === 'Literal' ? String(node.value) : '';
}

/** What a string is known to start with, and whether that is all of it. */
function leadingText(node: Node | undefined): { text: string; whole: boolean } {
  switch (node?.type) {
    case 'Literal':
      return { text: String(node.value), whole: true };
    case 'TemplateLiteral':
      return { text: node.quasis[0]?.value.cooked ?? '', whole: node.expressions.length === 0 };
    case 'BinaryExpression':
      return { text: leadingText(node.left).text, whole: false };
    case 'TSAsExpression':
      return leadingText(node.expression);
    default:
      return { text: '', whole: false };
  }
}
