import { Visitor } from 'oxc-parser';
import { parse } from '../read/parse.ts';

/** Whether the file has `import.meta` or a top-level `await`, which CommonJS cannot express. */
export function runsOnlyAsModule(file: string, source: string): boolean {
  if (!/\bawait\b|\bimport\.meta\b/.test(source)) return false;
  let found = false;
  let depth = 0;
  const enter = () => void depth++;
  const leave = () => void depth--;
  const noteAwait = (awaits: boolean) => {
    found ||= awaits && depth === 0;
  };
  new Visitor({
    FunctionDeclaration: enter,
    FunctionExpression: enter,
    ArrowFunctionExpression: enter,
    'FunctionDeclaration:exit': leave,
    'FunctionExpression:exit': leave,
    'ArrowFunctionExpression:exit': leave,
    AwaitExpression: () => noteAwait(true),
    ForOfStatement: (loop) => noteAwait(loop.await),
    VariableDeclaration: ({ kind }) => noteAwait(kind === 'await using'),
    MetaProperty({ meta }) {
      found ||= meta.name === 'import';
    },
  }).visit(parse(file, source).program);
  return found;
}

/** Whether the file has syntax that Oxc leaves in place, or compiles to another meaning than tsc does. */
export function needsTypeScript(file: string, source: string): boolean {
  if (!/(?<!['"])@|\b(?:accessor|namespace|module|require)\b/.test(source)) return false;
  let found = false;
  const note = () => {
    found = true;
  };
  new Visitor({
    Decorator: note,
    AccessorProperty: note,
    TSExternalModuleReference: note,
    TSModuleDeclaration({ declare }) {
      found ||= !declare;
    },
  }).visit(parse(file, source).program);
  return found;
}
