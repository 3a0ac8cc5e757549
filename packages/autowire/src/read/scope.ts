import type { Node, Program, TSType, TSTypeName } from 'oxc-parser';

/** A name in another module. An empty path is the module itself. */
export interface Imported {
  specifier: string;
  path: string[];
  typeOnly: boolean;
  /** Written as `import("…").Name`, so it has no local name. */
  inline?: true;
}

/** `computed` is a constant that may hold a token or a class; `data` is one that cannot. */
export type ValueKind = 'class' | 'computed' | 'namespace' | 'enum' | 'data' | 'mutable';

/** Everything that one scope says about one name: TypeScript lets a type and a value share it. */
export interface Declaration {
  value?: ValueKind;
  type?: 'named' | 'parameter';
  alias?: TSType;
  imported?: Imported;
}

export type Scope = Map<string, Declaration>;

export const mayBeKey = (kind: ValueKind | undefined): boolean =>
  kind === 'class' || kind === 'computed' || kind === 'namespace';

export const nameOf = (node: { name: string } | { value: string }): string =>
  'name' in node ? node.name : node.value;

/** `a.b.C` as `['a', 'b', 'C']`. */
export function pathOf(name: TSTypeName): string[] {
  if (name.type === 'TSQualifiedName') return [...pathOf(name.left), name.right.name];
  return [name.type === 'Identifier' ? name.name : 'this'];
}

export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'TSParameterProperty':
      return boundNames(pattern.parameter);
    case 'Property':
      return boundNames(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    default:
      return [];
  }
}

/** The names that a node declares for the code inside it. With `ambient`, `declare` counts as a value. */
export function scopeOf(node: Node, ambient = false): Scope {
  const scope: Scope = new Map();
  const add = (name: string, facts: Declaration) => scope.set(name, { ...scope.get(name), ...facts });

  if ('typeParameters' in node) {
    for (const { name } of node.typeParameters?.params ?? []) add(name.name, { type: 'parameter' });
  }
  if ('params' in node) {
    for (const parameter of node.params)
      for (const name of boundNames(parameter)) add(name, { value: 'mutable' });
  }
  if (node.type === 'ClassExpression' && node.id) add(node.id.name, { type: 'named', value: 'class' });
  for (const statement of statementsOf(node)) {
    for (const [name, facts] of declaredBy(statement)) {
      const erased = !ambient && isAmbient(statement);
      // A namespace merges into a class or an enum of its name, and does not replace it.
      if (erased || (facts.value === 'namespace' && scope.get(name)?.value)) delete facts.value;
      add(name, facts);
    }
  }
  return scope;
}

/** What an `export` declares, or else the statement itself. */
export const withoutExport = (node: Node): Node => ('declaration' in node && node.declaration) || node;

export function statementsOf(node: Node): Node[] {
  if (node.type === 'SwitchStatement') return node.cases.flatMap((branch) => branch.consequent);
  return 'body' in node && Array.isArray(node.body) ? node.body : [];
}

function isAmbient(node: Node): boolean {
  if ('declaration' in node && node.declaration) return isAmbient(node.declaration);
  return 'declare' in node && node.declare === true;
}

export function declaredBy(node: Node): [string, Declaration][] {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration ? declaredBy(node.declaration) : [];
    case 'ClassDeclaration':
      return node.id ? [[node.id.name, { type: 'named', value: 'class' }]] : [];
    case 'FunctionDeclaration':
      return node.id ? [[node.id.name, { value: 'data' }]] : [];
    case 'TSInterfaceDeclaration':
      return [[node.id.name, { type: 'named' }]];
    case 'TSTypeAliasDeclaration':
      return [
        [node.id.name, { type: 'named', alias: node.typeParameters ? undefined : node.typeAnnotation }],
      ];
    case 'TSEnumDeclaration':
      return [[node.id.name, { type: 'named', value: 'enum' }]];
    case 'TSModuleDeclaration':
      if (node.id.type !== 'Identifier' || node.kind === 'global') return [];
      return [[node.id.name, hasValues(node) ? { type: 'named', value: 'namespace' } : { type: 'named' }]];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) =>
        boundNames(id).map((name): [string, Declaration] => [
          name,
          { value: node.kind === 'let' ? 'mutable' : kindOfValue(init) },
        ]),
      );
    case 'ImportDeclaration':
      return node.specifiers.map((entry) => {
        const named = entry.type === 'ImportSpecifier';
        const whole = entry.type === 'ImportNamespaceSpecifier';
        const path = named ? [nameOf(entry.imported)] : whole ? [] : ['default'];
        const typeOnly = node.importKind === 'type' || (named && entry.importKind === 'type');
        return [entry.local.name, { imported: { specifier: node.source.value, path, typeOnly } }];
      });
    case 'TSImportEqualsDeclaration': {
      if (node.moduleReference.type !== 'TSExternalModuleReference') return [];
      const specifier = node.moduleReference.expression.value;
      return [[node.id.name, { imported: { specifier, path: [], typeOnly: node.importKind === 'type' } }]];
    }
    default:
      return [];
  }
}

/** The top-level statements that declare each name. `export default` declares `default`. */
export function statementsByName(program: Program): Map<string, Node[]> {
  const found = new Map<string, Node[]>();
  for (const node of program.body) {
    for (const name of namesDeclaredBy(node)) found.set(name, [...(found.get(name) ?? []), node]);
  }
  return found;
}

export function namesDeclaredBy(node: Node): string[] {
  const names = declaredBy(node).map(([name]) => name);
  return node.type === 'ExportDefaultDeclaration' ? [...names, 'default'] : names;
}

function hasValues(node: Node): boolean {
  if (node.type === 'ExportNamedDeclaration') return !!node.declaration && hasValues(node.declaration);
  if (node.type === 'TSModuleDeclaration') return node.body?.body.some(hasValues) ?? false;
  return node.type !== 'TSInterfaceDeclaration' && node.type !== 'TSTypeAliasDeclaration';
}

export function kindOfValue(value: Node | null): ValueKind {
  if (!value) return 'computed';
  if (value.type === 'TSAsExpression' || value.type === 'TSSatisfiesExpression') {
    return kindOfValue(value.expression);
  }
  if (value.type === 'ClassExpression') return 'class';
  return /Literal|Object|Array|Function/.test(value.type) ? 'data' : 'computed';
}
