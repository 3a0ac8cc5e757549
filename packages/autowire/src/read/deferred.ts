import type { Node } from 'oxc-parser';

/** A module that is loaded on demand: by `import()`, `require()` or `new URL(…, import.meta.url)`. */
export interface Deferred {
  specifier: string;
  /** The exports that are used, if the code picks them on the spot. */
  names?: string[];
}

/** `pattern` is a path that is partly computed, for which a bundler takes every file that could match. */
export function readDeferred(node: Node, ancestors: Node[]): Deferred | 'pattern' | undefined {
  if (node.type === 'NewExpression') {
    if (!isNamed(node.callee, 'URL') || !isImportMetaField(node.arguments[1])) return undefined;
    const { text, whole } = leadingText(node.arguments[0]);
    return whole && /\.[cm]?[jt]sx?$/.test(text) ? { specifier: text } : undefined;
  }
  const isRequire = node.type === 'CallExpression' && isNamed(node.callee, 'require');
  if (node.type !== 'ImportExpression' && !isRequire) return undefined;

  const { text, whole } = leadingText('source' in node ? node.source : node.arguments[0]);
  if (whole) return { specifier: text, names: isRequire ? undefined : namesTaken(ancestors) };
  return text.includes('/') && !text.includes(':') ? 'pattern' : undefined;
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

export function isPatternImport(object: Node, property: string): boolean {
  if (object.type === 'TSAsExpression') return isPatternImport(object.expression, property);
  if (object.type === 'MetaProperty') return property === 'glob' || property === 'webpackContext';
  return property === 'context' && isNamed(object, 'require');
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
