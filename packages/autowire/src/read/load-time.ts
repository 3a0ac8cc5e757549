import type { Node, Program } from 'oxc-parser';
import { Calls, HARMLESS_GLOBALS, isFunction, RESULT } from './calls.ts';
import { changedBy, pathOf } from './changes.ts';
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
  /** Whether it is given something from another file, or a function that may act. */
  handsOver?: boolean;
}

export interface LoadTime {
  /** Not counting `uses`, whose weight depends on what they import. */
  activity: Activity;
  uses: ImportUse[];
}

/** The built-in functions that look into an object that they are given. */
const READS_ITS_ARGUMENT = /^(?:(?:Object|JSON)\..*|Array\.from|Map|Set)$/;

/** What a file does while it loads. Function bodies and instance fields count only if that may run them. */
export function readLoadTime(program: Program, top: Scope, bound: Set<string>): LoadTime {
  const result: LoadTime = { activity: DECLARES, uses: [] };
  const raise = (activity: Activity) => {
    if (activity > result.activity) result.activity = activity;
  };
  const ran = new Set<string>();
  const statements = statementsByName(program);
  const calls = new Calls(program, top);
  /** What `this` means in a static field. */
  let currentClass = '';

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

  /** For a call of the file's own code, which may change the file's own values. */
  function callOwn(callee: string[] | Node, args: Node[] = []): void {
    const { acts, usesArguments, callees } = calls.of(callee);
    const handsOver = args.some(isImported);
    if (acts || (usesArguments && handsOver)) raise(ACTS);
    for (const imported of callees) result.uses.push({ ...imported, how: 'any', handsOver });
  }

  const isImported = (node: Node) => !!top.get(pathOf(node)[0] ?? '')?.imported;

  function mayAct(callback: Node): boolean {
    const { acts, callees } = calls.of(isFunction(callback) ? callback : pathOf(callback));
    return acts || callees.length > 0;
  }

  /** Copying from an imported object reads its members, as a dot does. */
  function readInto(node: Node | null, members = ['']): void {
    const [root = '', ...path] = pathOf(node);
    const { imported } = top.get(root) ?? {};
    if (!imported) return;
    for (const member of members)
      result.uses.push({ ...imported, path: [...imported.path, ...path, member], how: 'read' });
  }

  /** `@make()` and `make()()` also run what `make` returns. */
  function callResult(callee: Node, args: Node[]): void {
    const [root, ...members] = callee.type === 'CallExpression' ? pathOf(callee.callee) : [];
    if (root === undefined) return;
    const { imported } = top.get(root) ?? {};
    if (imported)
      result.uses.push({
        ...imported,
        path: [...imported.path, ...members, RESULT],
        how: 'call',
        handsOver: args.some(isImported),
      });
    else callOwn([root, ...members, RESULT], args);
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
      const handsOver = args.some((it) => isImported(it) || mayAct(it));
      result.uses.push({
        ...declared.imported,
        path: [...declared.imported.path, ...members],
        how,
        handsOver,
      });
    } else if (root.type === 'Identifier' && !declared?.value) {
      useGlobal(root.name, how === 'read' || members[0] === 'env' || members[0] === 'cwd');
      if (READS_ITS_ARGUMENT.test([root.name, ...members].join('.'))) for (const it of args) readInto(it);
      for (const callback of args.filter(isFunction)) callOwn(callback);
    } else {
      if (root.type !== 'Identifier') visit(root);
      if (how === 'read') return;
      callResult(node, args);
      const path = root.type === 'ThisExpression' ? [currentClass, ...members] : pathOf(node);
      callOwn(isFunction(root) ? root : path, args);
      for (const callback of args.filter(isFunction)) callOwn(callback);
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

  /** A method of an import is judged where it is declared, since `Money.add` need not change anything. */
  function changesOthers(node: Node): boolean {
    const isOfImport = node.type === 'CallExpression' && isImported(node.callee);
    return !isOfImport && calls.isForeign(changedBy(node));
  }

  function visit(node: Node): void {
    if ('declare' in node && node.declare) return;
    if (changesOthers(node)) raise(ACTS);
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
      case 'ClassDeclaration':
        currentClass = node.id?.name ?? 'default';
        break;
      case 'SpreadElement':
        readInto(node.argument);
        break;
      case 'VariableDeclarator':
        if (node.id.type === 'ArrayPattern') readInto(node.init);
        if (node.id.type === 'ObjectPattern')
          readInto(
            node.init,
            node.id.properties.map((it) => ('key' in it && !it.computed && pathOf(it.key)[0]) || ''),
          );
        break;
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
