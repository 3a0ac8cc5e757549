import type { Node, Program } from 'oxc-parser';
import { forEachValueChild } from './scan.ts';
import { type Imported, type Scope, statementsByName } from './scope.ts';

/** The file only declares things: when it loads makes no difference. */
export const DECLARES = 0;
/** Its declarations run code or read state, so their values may depend on when it loads. */
export const COMPUTES = 1;
/** It has statements that are there for their effect. */
export const ACTS = 2;
export type Activity = typeof DECLARES | typeof COMPUTES | typeof ACTS;

export interface ImportUse extends Imported {
  /** `any` is `new`, or a use inside a function. */
  how: 'read' | 'call' | 'any';
}

export interface LoadTime {
  /** Not counting `uses`, whose weight depends on what they import. */
  activity: Activity;
  uses: ImportUse[];
}

export const HARMLESS_GLOBALS = new Set(
  `undefined arguments NaN Infinity Symbol Object Array String Number Boolean BigInt RegExp Math JSON Date Intl Promise Map
  Set WeakMap WeakSet Error TypeError RangeError AggregateError EventTarget Event URL TextEncoder TextDecoder
  Uint8Array parseInt parseFloat`.split(/\s+/),
);

/** What a file does while it loads. Function bodies and instance fields count only if that may run them. */
export function readLoadTime(program: Program, top: Scope, bound: Set<string>): LoadTime {
  const result: LoadTime = { activity: DECLARES, uses: [] };
  const raise = (activity: Activity) => {
    if (activity > result.activity) result.activity = activity;
  };
  const ran = new Set<string>();
  const statements = statementsByName(program);

  function useGlobal(name: string, isLookUp: boolean): void {
    if (!HARMLESS_GLOBALS.has(name)) raise(name === 'process' && isLookUp ? COMPUTES : ACTS);
  }

  /** Assumes that all the code in a node runs, and all the file's code that it names. */
  function run(node: Node): void {
    if (node.type === 'ImportExpression') raise(ACTS);
    if (/^(?:MetaProperty|ImportDeclaration|TS(?:Interface|TypeAlias)Declaration)$/.test(node.type)) return;
    if (node.type !== 'Identifier') {
      forEachValueChild(node, run);
      return;
    }
    if (ran.has(node.name)) return;
    ran.add(node.name);
    const declared = top.get(node.name);
    if (declared?.imported) result.uses.push({ ...declared.imported, how: 'any' });
    else if (declared?.value) statements.get(node.name)?.forEach(run);
    else if (!bound.has(node.name)) useGlobal(node.name, true);
  }

  function use(node: Node, how: ImportUse['how'], args: Node[] = []): void {
    const members: string[] = [];
    let root = node;
    while (root.type === 'MemberExpression' || root.type === 'TSNonNullExpression') {
      if (root.type === 'MemberExpression') {
        members.unshift(!root.computed && root.property.type === 'Identifier' ? root.property.name : '');
        if (root.computed) visit(root.property);
      }
      root = root.type === 'MemberExpression' ? root.object : root.expression;
    }

    const declared = root.type === 'Identifier' ? top.get(root.name) : undefined;
    if (declared?.imported) {
      result.uses.push({ ...declared.imported, path: [...declared.imported.path, ...members], how });
    } else if (root.type === 'Identifier' && !declared?.value) {
      useGlobal(root.name, how === 'read' || members[0] === 'env' || members[0] === 'cwd');
    } else {
      if (root.type !== 'Identifier') visit(root);
      if (how === 'read') return;
      if (root.type === 'ThisExpression') run(program);
      else if (root.type !== 'CallExpression') run(root);
      args.filter((it) => it.type !== 'Identifier' || !top.get(it.name)?.imported).forEach(run);
    }
  }

  /** `Local.field = …` finishes a declaration. */
  function isOwnField(target: Node): boolean {
    if (target.type !== 'MemberExpression') return false;
    const { object } = target;
    return (
      object.type === 'ThisExpression' ||
      (object.type === 'Identifier' && top.get(object.name)?.value === 'class')
    );
  }

  function visit(node: Node): void {
    if ('declare' in node && node.declare) return;
    switch (node.type) {
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
      case 'ExportSpecifier':
      case 'TSImportEqualsDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'TSIndexSignature':
      case 'TSDeclareFunction':
      case 'TSEmptyBodyFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'MetaProperty':
      case 'EmptyStatement':
        return;
      case 'Identifier':
      case 'MemberExpression':
        use(node, 'read');
        return;
      case 'CallExpression':
      case 'NewExpression':
        use(node.callee, node.type === 'NewExpression' ? 'any' : 'call', node.arguments);
        node.arguments.forEach(visit);
        return;
      case 'TaggedTemplateExpression':
        use(node.tag, 'call');
        visit(node.quasi);
        return;
      case 'Decorator':
        use(node.expression, 'call');
        return;
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'AccessorProperty':
        node.decorators.forEach(visit);
        if (node.computed) visit(node.key);
        if (node.static && node.value) visit(node.value);
        if (node.type === 'MethodDefinition')
          node.value.params.flatMap((p) => p.decorators ?? []).forEach(visit);
        return;
      case 'ExpressionStatement':
        if (node.expression.type !== 'Literal' && node.expression.type !== 'AssignmentExpression')
          raise(ACTS);
        break;
      case 'AssignmentExpression':
        if (!isOwnField(node.left)) raise(ACTS);
        break;
      case 'JSXElement':
      case 'JSXFragment':
        raise(ACTS);
        break;
      default:
        if (/Statement$|^(?:Await|Import|Update)Expression$/.test(node.type)) raise(ACTS);
    }
    forEachValueChild(node, visit);
  }

  visit(program);
  return result;
}

const HOST_GLOBALS =
  /^(?:globalThis|global|window|self|document|customElements|console|process|set(?:Interval|Timeout))$/;

/**
 * The test for a package's entry file. Compiled code is full of statements that only build its exports, so
 * only one that throws or reaches for the host counts.
 */
export function touchesHost(program: Program): boolean {
  const reaches = (node: Node): boolean => {
    switch (node.type) {
      case 'ThrowStatement':
        return true;
      case 'ExpressionStatement':
        return reaches(node.expression);
      case 'CallExpression':
        return reaches(node.callee);
      case 'AssignmentExpression':
        return reaches(node.left);
      case 'MemberExpression':
        return reaches(node.object);
      default:
        return node.type === 'Identifier' && HOST_GLOBALS.test(node.name);
    }
  };
  return program.body.some(reaches);
}
