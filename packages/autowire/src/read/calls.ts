import type { Node, Program } from 'oxc-parser';
import { changedBy, pathOf } from './changes.ts';
import { parse } from './parse.ts';
import { forEachValueChild } from './scan.ts';
import {
  boundNames,
  declaredBy,
  type Imported,
  type Scope,
  scopeOf,
  statementsByName,
  statementsOf,
  withoutExport,
} from './scope.ts';

export const HARMLESS_GLOBALS = new Set(
  `undefined arguments NaN Infinity Symbol Object Array String Number Boolean BigInt RegExp Math JSON Date Intl Promise Map
  Set WeakMap WeakSet Error TypeError RangeError AggregateError EventTarget Event URL TextEncoder TextDecoder
  Uint8Array parseInt parseFloat`.split(/\s+/),
);

/** As the member of a function: what that returns, such as the decorator from a decorator's factory. */
export const RESULT = '()';

/** What calling a function, or constructing a class, is seen to do. */
interface Call {
  /** Whether it reaches for the host, or changes something from another file. */
  acts: boolean;
  /** Whether it changes something that its file keeps, which matters only to a caller in another file. */
  changesItsFile: boolean;
  /** Whether it calls or changes something that it was given. */
  usesArguments: boolean;
  /** What it calls in other files. */
  callees: Imported[];
}

/** What a name inside a call stands for: a new value, an argument, a function, or the path of a top-level value. */
type Local = 'new' | 'argument' | Node | string[];
type Locals = Map<string, Local>;

export const isFunction = (node: Node): node is Extract<Node, { generator: boolean }> => 'generator' in node;

export function readCalls(file: string, source: string): Calls {
  const { program } = parse(file, source);
  return new Calls(program, scopeOf(program));
}

/**
 * Follows the code that a call runs, and not the functions that it only creates, such as the methods of the
 * logger that it returns.
 */
export class Calls {
  readonly #top: Scope;
  readonly #statements: Map<string, Node[]>;

  constructor(program: Program, top: Scope) {
    this.#top = top;
    this.#statements = statementsByName(program);
  }

  /** Reads a call of a top-level name or a member of it, or of a function that stands at the top level. */
  of(callee: string[] | Node): Call {
    const result: Call = { acts: false, changesItsFile: false, usesArguments: false, callees: [] };
    const followed = new Set<string | Node>();
    const isNew = (item: string | Node) => followed.size < followed.add(item).size;

    const follow = ([root = '', ...members]: string[]): void => {
      if (!isNew(`${root}.${members[0]}`)) return;
      const { imported } = this.#top.get(root) ?? {};
      if (imported) result.callees.push({ ...imported, path: [...imported.path, ...members] });
      else for (const definition of this.#definitionsOf(root)) enter(definition, members[0]);
    };

    function enter(node: Node, member: string | undefined): void {
      if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
        enter(node.expression, member);
      else if (isFunction(node)) run(node, new Map(), member === RESULT);
      else if (node.type === 'Identifier') follow(member ? [node.name, member] : [node.name]);
      else if (node.type === 'NewExpression') enter(node.callee, member);
      else if (node.type === 'ObjectExpression') enterMembers(node.properties, member);
      else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
        if (node.superClass) enter(node.superClass, member);
        enterMembers(node.body.body, member);
      }
    }

    function enterMembers(members: Node[], wanted = 'constructor'): void {
      const constructs = wanted === 'constructor';
      for (const member of members) {
        if (!('key' in member && 'value' in member && member.value)) continue;
        const locals: Locals = new Map(constructs ? [['this', 'new']] : []);
        if ('name' in member.key && member.key.name === wanted) run(member.value, locals);
        else if (constructs && member.type === 'PropertyDefinition' && !member.static)
          visit(member.value, locals);
      }
    }

    function run(node: Node, outer: Locals, runsInner = false): void {
      const locals = new Map(outer);
      for (const name of isFunction(node) ? node.params.flatMap(boundNames) : [])
        locals.set(name, 'argument');
      forEachValueChild(node, (child) => visit(child, locals, runsInner));
    }

    function visit(node: Node, locals: Locals, runsInner = false): void {
      declare(node, locals);
      if (isFunction(node) && runsInner) run(node, locals);
      if (isFunction(node) || node.type === 'ClassBody') return;

      const changed = changedBy(node);
      // Giving a local name another value changes nothing that it stood for.
      const isRebound = changed.length === 1 && node.type !== 'CallExpression' && locals.has(changed.join());
      if (!isRebound) change(changed, locals);
      if (node.type === 'CallExpression' || node.type === 'NewExpression') {
        call(pathOf(node.callee), locals);
        for (const callback of [node.callee, ...node.arguments].filter(isFunction)) run(callback, locals);
      }
      forEachValueChild(node, (child) => visit(child, locals, runsInner));
    }

    const change = ([root]: string[], locals: Locals): void => {
      if (root === undefined) return;
      const local = locals.get(root) ?? [root];
      if (local === 'argument' || this.#isWeak(root)) result.usesArguments = true;
      else if (Array.isArray(local)) result[this.isForeign(local) ? 'acts' : 'changesItsFile'] = true;
    };

    const call = (path: string[], locals: Locals): void => {
      const [root, member = ''] = path;
      if (root === undefined) return;
      const local = locals.get(root);
      if (local === 'argument') result.usesArguments ||= path.length === 1;
      else if (Array.isArray(local)) call([...local, ...path.slice(1)], new Map());
      else if (local) {
        if (local !== 'new' && isNew(local)) run(local, locals);
      } else if (this.#top.has(root)) follow(path);
      else if (root === 'process') result.acts ||= !/^(?:env|cwd|argv|platform|versions?)$/.test(member);
      else if (root === 'Reflect') result.acts ||= !/metadata/i.test(member);
      else if (root !== 'this') result.acts ||= !HARMLESS_GLOBALS.has(root);
    };

    if (Array.isArray(callee)) follow(callee);
    else run(callee, new Map());
    return result;
  }

  /** Whether a path at the top level leads to a global or an import, also under another name. */
  isForeign([root]: string[], seen: string[] = []): boolean {
    if (root === undefined || root === 'this' || root === 'undefined' || seen.includes(root)) return false;
    const declared = this.#top.get(root);
    if (!declared?.value) return true;
    return this.#definitionsOf(root).some((value) => this.isForeign(pathOf(value), [...seen, root]));
  }

  /** What is stored in a weak collection shows only through its key, as a decorator's notes on a class do. */
  #isWeak(name: string): boolean {
    return this.#definitionsOf(name).some(
      (value) => value.type === 'NewExpression' && /^Weak(?:Map|Set)$/.test(pathOf(value.callee).join()),
    );
  }

  #definitionsOf(name: string): Node[] {
    return (this.#statements.get(name) ?? []).flatMap((statement) => {
      const node = withoutExport(statement);
      if (node.type !== 'VariableDeclaration') return [node];
      return node.declarations.flatMap(({ id, init }) =>
        init && boundNames(id).includes(name) ? [init] : [],
      );
    });
  }
}

function declare(node: Node, locals: Locals): void {
  // A function can be called above its declaration.
  for (const statement of statementsOf(node)) {
    for (const [name] of declaredBy(statement)) locals.set(name, isFunction(statement) ? statement : 'new');
  }
  if (node.type === 'CatchClause') for (const name of boundNames(node.param)) locals.set(name, 'new');
  if (node.type !== 'VariableDeclarator') return;
  const { id, init } = node;
  const [root, ...members] = pathOf(init);
  for (const name of boundNames(id)) {
    const taken = id.type === 'Identifier' ? [] : [name];
    if (init && isFunction(init)) locals.set(name, init);
    else if (root === undefined || root === 'undefined') locals.set(name, 'new');
    else locals.set(name, locals.get(root) ?? [root, ...members, ...taken]);
  }
}
