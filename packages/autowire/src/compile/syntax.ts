import { type Node, visitorKeys } from 'oxc-parser';
import { parse } from '../read/parse.ts';

/** Whether the file has `import.meta` or a top-level `await`, which CommonJS cannot express. */
export function runsOnlyAsModule(file: string, source: string): boolean {
  if (!/\bawait\b|\bimport\.meta\b/.test(source)) return false;
  const { program, module } = parse(file, source);
  return module.importMetas.length > 0 || contains(program, awaits, isFunction);
}

/** Whether the file has syntax that Oxc leaves in place, or compiles to another meaning than tsc does. */
export function needsTypeScript(file: string, source: string): boolean {
  if (!/(?<!['"])@|\b(?:accessor|namespace|module|require)\b/.test(source)) return false;
  return contains(parse(file, source).program, isBeyondOxc);
}

const isFunction = ({ type }: Node) => type === 'FunctionDeclaration' || type.endsWith('FunctionExpression');

const awaits = (node: Node) =>
  node.type === 'AwaitExpression' ||
  (node.type === 'ForOfStatement' && node.await) ||
  (node.type === 'VariableDeclaration' && node.kind === 'await using');

const isBeyondOxc = (node: Node) =>
  ['Decorator', 'AccessorProperty', 'TSExternalModuleReference'].includes(node.type) ||
  (node.type === 'TSModuleDeclaration' && !node.declare);

/** Oxc's own visitor loads by `require` of an ES module, which fails on the hooks' thread of Node 22.15. */
function contains(root: Node, matches: (node: Node) => boolean, skips = (_: Node) => false): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (matches(node)) return true;
    if (skips(node)) continue;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [fields[key]].flat()) if (child) pending.push(child);
    }
  }
  return false;
}
