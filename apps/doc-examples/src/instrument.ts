import ts from 'typescript';
import type { Block } from './page.ts';

const CLAIM = /\/\/ =>(.*)$/;

export const usesVitest = ({ code }: Block): boolean => /from ['"](@ioc\/testing\/)?vitest['"]/.test(code);

/** The block's code with each `// => value` turned into an assertion. Lines keep their numbers. */
export function instrument(block: Block): string {
  const source = ts.createSourceFile(`example.${block.language}`, block.code, ts.ScriptTarget.Latest);
  const lineOf = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1;

  const claimed = new Map<number, string>();
  for (const [index, text] of block.code.split('\n').entries()) {
    const value = CLAIM.exec(text)?.[1];
    if (value !== undefined) claimed.set(index + 1, value);
  }

  // Of the statements that end on a line, the last one to end is the one that the comment follows.
  const subjects = new Map<number, ts.Expression>();
  const findSubjects = (node: ts.Node): void => {
    node.forEachChild(findSubjects);
    const subject = subjectOf(node);
    if (subject) subjects.set(lineOf(node.end), subject);
  };
  findSubjects(source);

  const insertions = [...claimed].flatMap(([line, value]) => {
    const subject = subjects.get(line);
    if (!subject) return [];
    return [
      { at: subject.getStart(source), text: `$claims.check(${line}, (` },
      { at: subject.end, text: `), (${value}))` },
    ];
  });
  const code = insertions
    .sort((a, b) => b.at - a.at)
    .reduce((code, { at, text }) => code.slice(0, at) + text + code.slice(at), block.code);
  return prelude(block, [...claimed.keys()]) + code;
}

function subjectOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isExpressionStatement(node) || ts.isReturnStatement(node)) return node.expression;
  return ts.isVariableStatement(node) ? node.declarationList.declarations.at(-1)?.initializer : undefined;
}

const prelude = (block: Block, lines: number[]): string =>
  [
    `import { Claims as $Claims } from '../src/claims.ts';`,
    `const $claims = new $Claims(${JSON.stringify(lines)});`,
    usesVitest(block)
      ? `import { afterAll as $afterAll } from 'vitest'; $afterAll(() => $claims.finish());`
      : `process.on('exit', (code) => code || $claims.finish());`,
  ].join(' ');
