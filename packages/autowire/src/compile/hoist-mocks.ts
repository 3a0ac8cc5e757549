import type TypeScript from 'typescript';
import type { Rewrite } from './rewrites.ts';

const HOISTED = new Set(['mock', 'unmock', 'deepUnmock', 'enableAutomock', 'disableAutomock']);

/** Moves `jest.mock()` and its kind to the top of their block, before the imports that they replace. */
export const hoistMocks: Rewrite = (ts, file, context) => {
  const isJest = (node: TypeScript.Node): boolean =>
    ts.isIdentifier(node) ? jestNames.has(node.text) : isNamespacedJest(node) || isMockCall(node);
  const isNamespacedJest = (node: TypeScript.Node) =>
    ts.isPropertyAccessExpression(node) && node.name.text === 'jest';
  const isMockCall = (node: TypeScript.Node): boolean =>
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    HOISTED.has(node.expression.name.text) &&
    isJest(node.expression.expression);
  const importsGlobals = (node: TypeScript.Node): node is TypeScript.ImportDeclaration =>
    ts.isImportDeclaration(node) &&
    ts.isStringLiteral(node.moduleSpecifier) &&
    node.moduleSpecifier.text === '@jest/globals';

  const jestNames = new Set(['jest']);
  for (const { importClause } of file.statements.filter(importsGlobals)) {
    const bindings = importClause?.namedBindings;
    for (const { propertyName, name } of bindings && ts.isNamedImports(bindings) ? bindings.elements : []) {
      if (propertyName?.text === 'jest') jestNames.add(name.text);
    }
  }

  function hoist(statements: TypeScript.NodeArray<TypeScript.Statement>): readonly TypeScript.Statement[] {
    const mocks = statements.filter((node) => ts.isExpressionStatement(node) && isMockCall(node.expression));
    return mocks.length === 0
      ? statements
      : [...new Set([...statements.filter(importsGlobals), ...mocks, ...statements])];
  }

  function visit(original: TypeScript.Node): TypeScript.Node {
    const node = ts.visitEachChild(original, visit, context);
    return ts.isBlock(node) ? ts.factory.updateBlock(node, hoist(node.statements)) : node;
  }

  if (!/\bjest\b/.test(file.text)) return file;
  return ts.factory.updateSourceFile(file, hoist(ts.visitEachChild(file, visit, context).statements));
};
