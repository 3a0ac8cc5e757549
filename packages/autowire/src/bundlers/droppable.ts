// esbuild and webpack's minifier keep every class that has a computed member, such as the getter for its
// signatures. They do drop a call that is marked as pure, so the class goes inside one.

import type MagicString from 'magic-string';
import type { Class, Node } from 'oxc-parser';
import { parse } from '../read/parse.ts';
import { scan } from '../read/scan.ts';
import { scopeOf, statementsByName, withoutExport } from '../read/scope.ts';
import { readStatements } from '../read/statements.ts';

const OPEN = '/* @__PURE__ */ (() => { ';

/** A bundler renames a class that hides another of its name. */
const close = (local: string, name: string) =>
  ` globalThis.Object.defineProperty(${local}, "name", { value: "${name}" }); return ${local}; })()`;

/** Wraps each top-level class that has signatures, if defining it does nothing else. `file` gives the language. */
export function makeClassesDroppable(output: MagicString, file: string): void {
  const { program } = parse(file, output.original);
  const statements = readStatements(scan(program), scopeOf(program), output.original);
  const declaring = statementsByName(program);

  function canWrap(node: Class, name: string | undefined): boolean {
    const text = output.slice(node.start, node.end);
    const isMerged = declaring
      .get(name ?? '')
      ?.some((it) => withoutExport(it).type === 'TSModuleDeclaration');
    const usesName = node.body.body.some(
      (it) => 'static' in it && it.static && /\bname\b/.test(output.original.slice(it.start, headOf(it))),
    );
    return text.includes('ioc.signatures') && !text.includes('static {') && !isMerged && !usesName;
  }

  for (const [index, statement] of program.body.entries()) {
    if (!statements[index]?.inert) continue;
    const node = withoutExport(statement);
    if (node.type === 'ClassDeclaration' && canWrap(node, node.id?.name))
      wrapDeclaration(output, node, statement);
    for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : []) {
      if (id.type === 'Identifier' && init?.type === 'ClassExpression' && canWrap(init, undefined))
        wrapExpression(output, init, id.name);
    }
  }
}

/** The wrapped class is no longer a type, which ts-loader may check. */
export const ignoresTypes = (loaders: { path: string }[] = []): boolean =>
  !loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path));

function wrapDeclaration(output: MagicString, node: Class, statement: Node): void {
  const name = node.id?.name;
  if (name === undefined) {
    if (!node.abstract) wrapExpression(output, node, 'default', ';');
    return;
  }
  const isDefault = statement.type === 'ExportDefaultDeclaration';
  if (isDefault)
    output.update(
      statement.start,
      node.start,
      output.original.slice(statement.start, node.start).replace(/.+/g, ' '),
    );
  output.prependRight(node.start, `let ${name} = ${OPEN}`);
  output.prependLeft(node.end, `${close(name, name)};${isDefault ? ` export { ${name} as default };` : ''}`);
}

function wrapExpression(output: MagicString, node: Class, name: string, end = ''): void {
  output.prependRight(node.start, `${OPEN}const __iocClass = `);
  output.prependLeft(node.end, `;${close('__iocClass', node.id?.name ?? name)}${end}`);
}

/** Where the part of a member ends that counts while the class is defined. */
const headOf = (member: Node): number => (member.type === 'MethodDefinition' ? member.key.end : member.end);
