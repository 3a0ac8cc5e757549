import { type Class, type Node, type Program, visitorKeys } from 'oxc-parser';
import { boundNames } from './scope.ts';

export interface Scan {
  /** Every class, with the nodes around it from the program inwards. */
  classes: { node: Class; ancestors: Node[] }[];
  /** Names that appear where a value is expected. */
  used: Set<string>;
  /** For each top-level statement, the names that it uses. `a.b` stands for a use of only that member. */
  mentions: Map<Node, Set<string>>;
  /** The specifiers of `import()`, `require()` and `new URL(…, import.meta.url)`. */
  deferred: Set<string>;
  /** Whether it asks the bundler for every file that matches a pattern. */
  importsByPattern: boolean;
  /** Names that some variable, function or parameter has, and that may therefore hide an import. */
  bound: Set<string>;
  /** Whether Node's own type stripping accepts the syntax. */
  erasable: boolean;
}

const TYPE_FIELDS = ['typeAnnotation', 'typeParameters', 'typeArguments', 'superTypeArguments', 'returnType'];
const SKIPPED_FIELDS = new Set([...TYPE_FIELDS, 'implements', 'label', 'id']);
const valueFields = new Map(
  Object.entries(visitorKeys).map(([type, fields]) => [
    type,
    fields.filter((key) => !SKIPPED_FIELDS.has(key)),
  ]),
);

/** The children of a node that exist at run time, without the names it declares and plain property names. */
export function forEachValueChild(node: Node, visit: (child: Node) => void): void {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  for (const field of valueFields.get(node.type) ?? []) {
    const child = fields[field];
    if (!child || ((field === 'key' || field === 'property') && !fields.computed)) continue;
    if (!Array.isArray(child)) visit(child);
    else for (const item of child) if (item) visit(item);
  }
}

export function scan(program: Program): Scan {
  const result: Scan = {
    classes: [],
    used: new Set(),
    mentions: new Map(),
    deferred: new Set(),
    importsByPattern: false,
    bound: new Set(),
    erasable: true,
  };
  const ancestors: Node[] = [program];
  let mentions = new Set<string>();
  const bind = (pattern: Node | null) => {
    for (const name of boundNames(pattern)) result.bound.add(name);
  };

  function defer(specifier: Node | undefined): void {
    const { text, whole } = leadingText(specifier);
    if (whole) result.deferred.add(text);
    else if (text.includes('/') && !text.includes(':')) result.importsByPattern = true;
  }

  function visit(node: Node): void {
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        result.used.add(node.name);
        mentions.add(node.name);
        if (node.type === 'Identifier' && !node.decorators?.length) return;
        break;
      case 'MemberExpression':
        if (node.computed || node.property.type !== 'Identifier') break;
        if (isPatternImport(node.object, node.property.name)) result.importsByPattern = true;
        if (node.object.type !== 'Identifier') break;
        result.used.add(node.object.name);
        mentions.add(`${node.object.name}.${node.property.name}`);
        return;
      case 'ImportExpression':
        defer(node.source);
        break;
      case 'CallExpression':
        if (isNamed(node.callee, 'require')) defer(node.arguments[0]);
        break;
      case 'NewExpression':
        if (isNamed(node.callee, 'URL') && isImportMetaField(node.arguments[1])) {
          const { text, whole } = leadingText(node.arguments[0]);
          if (whole && /\.[cm]?[jt]sx?$/.test(text)) result.deferred.add(text);
        }
        break;
      case 'Literal':
      case 'ImportDeclaration':
      case 'ExportSpecifier':
      case 'ExportAllDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return;
      case 'ClassDeclaration':
      case 'ClassExpression':
        if (node.declare) return;
        bind(node.id);
        result.classes.push({ node, ancestors: [...ancestors, node] });
        break;
      case 'VariableDeclarator':
        bind(node.id);
        if (node.id.type !== 'Identifier') visit(node.id);
        break;
      case 'CatchClause':
        bind(node.param);
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        bind(node.id);
        node.params.forEach(bind);
        break;
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
        if (node.declare) return;
        result.erasable = false;
        break;
      case 'TSParameterProperty':
      case 'TSImportEqualsDeclaration':
      case 'Decorator':
        result.erasable = false;
        break;
    }
    ancestors.push(node);
    forEachValueChild(node, visit);
    ancestors.pop();
  }

  for (const statement of program.body) {
    mentions = new Set();
    result.mentions.set(statement, mentions);
    visit(statement);
  }
  return result;
}

const isNamed = (node: Node, name: string) => node.type === 'Identifier' && node.name === name;

const isImportMetaField = (node: Node | undefined) =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty';

function isPatternImport(object: Node, property: string): boolean {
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
