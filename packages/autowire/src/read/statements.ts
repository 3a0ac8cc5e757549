import type { Node } from 'oxc-parser';
import { forEachValueChild, type References, type Scan } from './scan.ts';
import { namesDeclaredBy, type Scope } from './scope.ts';

/** A top-level statement, as a bundler sees it when it drops unused code. */
export interface Statement extends References {
  declares: string[];
  /** Whether it hands nothing to other code, so that it matters only if something uses what it declares. */
  inert: boolean;
  /** The classes in it, as positions in the file's list. */
  classes: number[];
  /** The specifier, if all that it does is `await import(…)`. */
  awaits?: string;
}

const INERT_GLOBALS = /^(?:Symbol(?:\.for)?|(?:Weak)?(?:Map|Set)|RegExp|Object\.freeze)$/;
export const INERT_IN_CORE = /^(?:token|deps|param|optional|list|lazy|tagged|config|injected)$/;

/** The comment that tells bundlers that a call can be dropped, and the space up to the call. */
const PURE_MARK = /\/\*\s*[@#]__PURE__\s*\*\/\s*/g;

export function readStatements({ references, classes }: Scan, top: Scope, source: string): Statement[] {
  const pureCalls = new Set([...source.matchAll(PURE_MARK)].map((mark) => mark.index + mark[0].length));

  function isInertCall(start: number, callee: Node): boolean {
    if (pureCalls.has(start)) return true;
    const name = dottedName(callee);
    const declared = top.get(name.replace(/\..*/, ''));
    if (!declared) return INERT_GLOBALS.test(name);
    return declared.imported?.specifier === '@ioc/core' && INERT_IN_CORE.test(declared.imported.path.join());
  }

  function isInert(node: Node): boolean {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ImportDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'EmptyStatement':
        return true;
      case 'MethodDefinition':
        if (node.value.params.some(({ decorators }) => decorators?.length)) return false;
        break;
      case 'PropertyDefinition':
        if (!node.static && !node.computed) return node.decorators.length === 0;
        break;
      case 'CallExpression':
      case 'NewExpression':
        return isInertCall(node.start, node.callee) && node.arguments.every(isInert);
      case 'UnaryExpression':
        if (node.operator === 'delete') return false;
        break;
      case 'Decorator':
      case 'TSExportAssignment':
      case 'TSImportEqualsDeclaration':
        return false;
      default:
        if (/Statement$|^JSX|^(?:Assignment|Await|Import|TaggedTemplate|Update)Expression$/.test(node.type))
          return false;
    }
    let inert = true;
    forEachValueChild(node, (child) => {
      inert &&= isInert(child);
    });
    return inert;
  }

  const statements = new Map<Node | undefined, Statement>();
  for (const [node, found] of references) {
    const declares = node.type === 'ImportDeclaration' ? [] : namesDeclaredBy(node);
    const inert = declares.length > 0 && isInert(node);
    const awaits = awaitsImport(node) ? found.deferred[0]?.specifier : undefined;
    statements.set(node, { ...found, declares, inert, classes: [], awaits });
  }
  for (const [index, { ancestors }] of classes.entries()) statements.get(ancestors[1])?.classes.push(index);
  return [...statements.values()];
}

function awaitsImport(node: Node | null | undefined): boolean {
  if (node?.type === 'ExpressionStatement') return awaitsImport(node.expression);
  if (node?.type === 'VariableDeclaration')
    return node.declarations.length === 1 && awaitsImport(node.declarations[0]?.init);
  return node?.type === 'AwaitExpression' && node.argument.type === 'ImportExpression';
}

function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' && !node.computed
    ? `${dottedName(node.object)}.${dottedName(node.property)}`
    : '';
}
