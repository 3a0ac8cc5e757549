import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { times } from './support.ts';

const inTests = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');

/** Type-checks source text as if it were a file of this folder, and returns the lines that have errors. */
function linesWithErrors(text) {
  const file = inTests('generated.ts');
  const { config } = ts.readConfigFile(inTests('../../../tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inTests('.'));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ start }) => text.slice(text.lastIndexOf('\n', start) + 1, text.indexOf('\n', start)));
}

test('a file of 1,000 bindings type-checks, and a mistake at its end is reported on that line', () => {
  const binding = (index) => `
interface I${index} { value${index}: number }
const I${index} = token<I${index}>('I${index}');
class C${index} {
  static inject = [I${index - 1}, C${index - 1}, C${index >> 1}] as const;
  value${index} = ${index};
  constructor(readonly below: I${index - 1}, previous: C${index - 1}, half: C${index >> 1}) {}
}
app.${['bind', 'singleton', 'scoped'][index % 3]}(I${index}, C${index});`;
  const mistakes = ['app.bind(I1, C1000);', 'const wrong: string = app.make(I1000).value1000;'];
  const text = `
import { Container, token } from '../src/index.ts';
const app = new Container();
class C0 {}
type I0 = number;
const I0 = token<I0>('I0');
${times(1000, (index) => binding(index + 1)).join('')}
const right: number = app.make(I1000).value1000;
${mistakes.join('\n')}
`;
  expect(linesWithErrors(text)).toEqual(mistakes);
});
