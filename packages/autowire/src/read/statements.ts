import type { Comment, Node } from 'oxc-parser';
import { forEachValueChild, type References, type Scan } from './scan.ts';
import { namesDeclaredBy, type Scope } from './scope.ts';

/** A top-level statement, as a bundler sees it when it drops unused code. */
export interface Statement extends References {
  declares: string[];
  /** Whether it hands nothing to other code, so that it matters only if something uses what it declares. */
  inert: boolean;
  /** The classes in it, as positions in the file's list. */
  classes: number[];
}

const INERT_GLOBALS = /^(?:Symbol(?:\.for)?|(?:Weak)?(?:Map|Set)|RegExp|Object\.freeze)$/;
const INERT_IN_CORE = /^(?:token|deps|param|optional|list|lazy|tagged|config|injected)$/;

export function readStatements({ references, classes }: Scan, top: Scope, comments: Comment[]): Statement[] {
  const pureMarks = new Set(comments.filter(({ value }) => /[@#]__PURE__/.test(value)).map(({ end }) => end));

  function isInertCall(start: number, callee: Node): boolean {
    if (pureMarks.has(start) || pureMarks.has(start - 1)) return true;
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
      case 'Decorator':
      case 'TSExportAssignment':
      case 'TSImportEqualsDeclaration':
        return false;
      default:
        if (/Statement$|^JSX|^(?:Assignment|Await|Import|TaggedTemplate)Expression$/.test(node.type))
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
    statements.set(node, { ...found, declares, inert: isInert(node), classes: [] });
  }
  for (const [index, { ancestors }] of classes.entries()) statements.get(ancestors[1])?.classes.push(index);
  return [...statements.values()];
}

function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' && !node.computed
    ? `${dottedName(node.object)}.${dottedName(node.property)}`
    : '';
}
