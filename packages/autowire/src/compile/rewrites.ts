import type TypeScript from 'typescript';

/** Rearranges a file before it is compiled. */
export type Rewrite = (
  ts: typeof TypeScript,
  file: TypeScript.SourceFile,
  context: TypeScript.TransformationContext,
) => TypeScript.SourceFile;

/** Loads what each import names even if TypeScript drops it as unused, as Node's type stripping does. */
export const keepImports: Rewrite = (ts, file) => {
  const statements = file.statements.flatMap((statement) => {
    const isImport = ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly;
    const isExport = ts.isExportDeclaration(statement) && !statement.isTypeOnly;
    if (!(isImport || isExport) || !statement.moduleSpecifier) return [statement];
    const { moduleSpecifier, attributes } = statement;
    return [ts.factory.createImportDeclaration(undefined, undefined, moduleSpecifier, attributes), statement];
  });
  return ts.factory.updateSourceFile(file, statements);
};

/** Lets the `module` option decide the format even of an `.mts` file. */
export const ignoreExtension: Rewrite = (ts, file) =>
  Object.assign(ts.factory.updateSourceFile(file, [...file.statements]), { impliedNodeFormat: undefined });
