import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { BUILD_STEP } from './compile.ts';
import type { Block, Problem } from './page.ts';

const OPTIONS: ts.CompilerOptions = {
  ...BUILD_STEP,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  strict: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** An augmentation would reach every other example in its program. */
const augments = ({ code }: Block): boolean => /^declare (module|global)\b/m.test(code);

export function typeCheck(blocks: readonly Block[], folder: string): Problem[] {
  const files = blocks.map((block, index) => ({ block, name: join(folder, `${index}.${block.language}`) }));
  for (const { block, name } of files) writeFileSync(name, block.code);

  const host = cachingHost();
  const together = files.filter(({ block }) => !augments(block));
  const apart = files.filter(({ block }) => augments(block)).map((file) => [file]);
  return [together, ...apart].flatMap((group) => {
    const rootNames = group.map(({ name }) => name);
    const program = ts.createProgram({ rootNames, options: OPTIONS, host });
    return group.flatMap(({ block, name }) =>
      ts.getPreEmitDiagnostics(program, program.getSourceFile(name)).map((it) => describe(block, it)),
    );
  });
}

function cachingHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(OPTIONS);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return {
    ...host,
    getSourceFile(name, ...rest) {
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, ...rest));
      return parsed.get(name);
    },
  };
}

function describe({ page, line }: Block, { file, start = 0, code, messageText }: ts.Diagnostic): Problem {
  return {
    page,
    line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : line,
    message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  };
}
