import { type Class, type Node, type Program, visitorKeys } from 'oxc-parser';
import { type Deferred, readDeferred } from './deferred.ts';
import { boundNames } from './scope.ts';

export interface References {
  /** The names that it uses. `a.b` stands for a use of only that member. */
  mentions: Set<string>;
  deferred: Deferred[];
}

export interface Scan {
  /** Every class, with the nodes around it from the program inwards. */
  classes: { node: Class; ancestors: Node[] }[];
  /** Names that appear where a value is expected. */
  used: Set<string>;
  /** What each top-level statement refers to. */
  references: Map<Node, References>;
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
    references: new Map(),
    importsByPattern: false,
    bound: new Set(),
    erasable: true,
  };
  const ancestors: Node[] = [program];
  let current: References;
  const bind = (pattern: Node | null) => {
    for (const name of boundNames(pattern)) result.bound.add(name);
  };

  function visit(node: Node): void {
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        result.used.add(node.name);
        current.mentions.add(node.name);
        if (node.type === 'Identifier' && !node.decorators?.length) return;
        break;
      case 'MemberExpression':
        if (node.computed || node.property.type !== 'Identifier' || node.object.type !== 'Identifier') break;
        result.used.add(node.object.name);
        current.mentions.add(`${node.object.name}.${node.property.name}`);
        return;
      case 'ImportExpression':
      case 'CallExpression':
      case 'NewExpression': {
        const deferred = readDeferred(node, ancestors);
        if (deferred === 'pattern') result.importsByPattern = true;
        else if (deferred) current.deferred.push(deferred);
        break;
      }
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
    current = { mentions: new Set(), deferred: [] };
    result.references.set(statement, current);
    visit(statement);
  }
  return result;
}
