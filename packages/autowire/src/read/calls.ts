import type { Node } from 'oxc-parser';
import { HARMLESS_GLOBALS } from './load-time.ts';
import { parse } from './parse.ts';
import { forEachValueChild } from './scan.ts';
import { boundNames, declaredBy, type Imported, scopeOf, statementsByName } from './scope.ts';

/** What calling a function, or constructing a class, is seen to do. */
interface Call {
  /** Whether it reaches for the host, or changes something that other files can see. */
  acts: boolean;
  /** What it calls in other files. */
  callees: Imported[];
}

/** Reads a call of a top-level name, or of a method of it. */
export type Calls = (name: string, method?: string) => Call;

export const isMutator = (method = ''): boolean =>
  /^(?:push|pop|shift|unshift|splice|set|add|delete|clear)$/.test(method);

/**
 * Follows the code that a call runs, and not the functions that it only creates, such as the methods of the
 * logger that it returns.
 */
export function readCalls(file: string, source: string): Calls {
  const { program } = parse(file, source);
  const top = scopeOf(program);
  const statements = statementsByName(program);

  function definitionsOf(name: string): Node[] {
    return (statements.get(name) ?? []).flatMap((statement) => {
      const node = 'declaration' in statement && statement.declaration ? statement.declaration : statement;
      if (node.type !== 'VariableDeclaration') return [node];
      return node.declarations.flatMap(({ id, init }) =>
        init && boundNames(id).includes(name) ? [init] : [],
      );
    });
  }

  return (name, method) => {
    const result: Call = { acts: false, callees: [] };
    const followed = new Set<string>();

    function follow([root = '', ...members]: string[]): void {
      const key = `${root}.${members[0]}`;
      if (followed.has(key)) return;
      followed.add(key);
      const { imported } = top.get(root) ?? {};
      if (imported) result.callees.push({ ...imported, path: [...imported.path, ...members] });
      else for (const definition of definitionsOf(root)) enter(definition, members[0]);
    }

    function enter(node: Node, member: string | undefined): void {
      if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
        enter(node.expression, member);
      else if (isFunction(node)) run(node, new Set());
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
        const locals = new Set(constructs ? ['this'] : []);
        if ('name' in member.key && member.key.name === wanted) run(member.value, locals);
        else if (constructs && member.type === 'PropertyDefinition' && !member.static)
          visit(member.value, locals);
      }
    }

    function run(node: Node, outer: Locals): void {
      const parameters = isFunction(node) ? node.params.flatMap(boundNames) : [];
      const locals = new Set([...outer, ...parameters]);
      forEachValueChild(node, (child) => visit(child, locals));
    }

    function visit(node: Node, locals: Locals): void {
      for (const [local] of declaredBy(node)) locals.add(local);
      if (isFunction(node) || node.type === 'ClassBody') return;
      const isShared = ([root]: string[]) => root !== undefined && !locals.has(root);

      if (node.type === 'AssignmentExpression') result.acts ||= isShared(pathOf(node.left));
      if (node.type === 'UpdateExpression') result.acts ||= isShared(pathOf(node.argument));
      if (node.type === 'CallExpression' || node.type === 'NewExpression') {
        const path = pathOf(node.callee);
        if (isShared(path)) call(path);
        for (const callback of [node.callee, ...node.arguments].filter(isFunction)) run(callback, locals);
      }
      forEachValueChild(node, (child) => visit(child, locals));
    }

    function call(path: string[]): void {
      const [root = '', member] = path;
      if (member && isMutator(path.at(-1))) result.acts = true;
      else if (top.has(root)) follow(path);
      else if (root === 'process') result.acts ||= member !== 'env' && member !== 'cwd';
      else if (root !== 'this') result.acts ||= !HARMLESS_GLOBALS.has(root);
    }

    follow(method ? [name, method] : [name]);
    return result;
  };
}

/** The names whose values belong to the call, so that changing them affects nobody else. */
type Locals = Set<string>;

const isFunction = (node: Node): node is Extract<Node, { generator: boolean }> => 'generator' in node;

/** `a.b[c]` as `['a', 'b', '']`. Empty if it does not start with a name. */
function pathOf(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ThisExpression') return ['this'];
  if (node.type === 'TSAsExpression' || node.type === 'TSNonNullExpression') return pathOf(node.expression);
  if (node.type !== 'MemberExpression') return [];
  const path = pathOf(node.object);
  return path.length > 0
    ? [...path, !node.computed && 'name' in node.property ? node.property.name : '']
    : [];
}
