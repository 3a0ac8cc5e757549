import ts from 'typescript';
import type { Block } from './page.ts';

/** The settings of a project that uses React, or that comes from a container with decorators. */
export const BUILD_STEP: ts.CompilerOptions = {
  jsx: ts.JsxEmit.ReactJSX,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** Node cannot run JSX or decorators. */
export const needsBuildStep = ({ language, code }: Block): boolean =>
  language === 'tsx' || /^\s*@\w+\(/m.test(code);

export function compile(block: Block, code: string): string {
  const compilerOptions = { ...BUILD_STEP, target: ts.ScriptTarget.ES2024 };
  return ts.transpileModule(code, { fileName: `example.${block.language}`, compilerOptions }).outputText;
}
