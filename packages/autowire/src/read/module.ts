import type { Node, Program } from 'oxc-parser';
import { type ClassFacts, isInjectMarker, readClass } from './classes.ts';
import { type LoadTime, readLoadTime, touchesHost } from './load-time.ts';
import { isDeclarationFile, parse } from './parse.ts';
import { scan } from './scan.ts';
import {
  declaredBy,
  type Imported,
  kindOfValue,
  nameOf,
  type Scope,
  scopeOf,
  type ValueKind,
} from './scope.ts';
import { readStatements, type Statement } from './statements.ts';
import { readType } from './types.ts';

export interface Export {
  value?: ValueKind;
  /** Whether a parameter's type can name it. */
  isType?: boolean;
  /** Its name inside the file. */
  local?: string;
  /** Set when the value is not exported under this name: `export type { Repo }`, or an alias of it. */
  erased?: true;
  /** Set for an anonymous class. */
  bodyStart?: number;
  /** Set for a re-export. */
  imported?: Imported;
}

/** An import or re-export that is not marked `type` as a whole. */
interface Request {
  specifier: string;
  /** Compilers drop an import whose names are only used as types, unless they are told to keep it. */
  droppable: boolean;
  /** What a kept import needs the other file to export. */
  names: string[];
  /** Set if it takes no name, and so is there for its effect. */
  bare?: boolean;
  /** The end of its statement. */
  end: number;
}

/** What the plugin needs to know about a file. It holds no syntax tree, so it is cheap to keep. */
export interface ModuleFacts {
  source: string;
  classes: ClassFacts[];
  exports: Map<string, Export>;
  /** The specifiers of `export * from`. */
  stars: string[];
  requests: Request[];
  /** Specifiers that are loaded on demand, and whether there are more that cannot be listed. */
  deferred: string[];
  importsByPattern: boolean;
  /** The imports that may be values, by their local names. */
  imports: Map<string, Imported>;
  statements: Statement[];
  /** The names that it uses and does not declare. */
  undeclared: Set<string>;
  /** Named imports that the file uses as values and never hides, by their local names. */
  valueImports: Set<string>;
  loadTime: LoadTime;
  touchesHost: boolean;
  /** `none`: nothing is left of its imports and exports once types are gone. */
  syntax: 'module' | 'commonjs' | 'none';
  erasable: boolean;
  /** Whether the file has its own `Symbol`. */
  hidesSymbol: boolean;
  /** The start of the first statement after any directives, and the end of the last import. */
  codeStart: number;
  importsEnd: number;
}

export function readModule(file: string, source: string): ModuleFacts {
  const { program, comments } = parse(file, source);
  const top = scopeOf(program, isDeclarationFile(file));
  const scanned = scan(program);
  const { classes, used, bound, erasable } = scanned;
  const markers = comments.filter(isInjectMarker);
  const exports = new Map(program.body.flatMap((statement) => readExports(statement, top, program)));
  const reExported = new Set(program.body.flatMap(reExportedNames));
  const first = program.body.find((statement) => !('directive' in statement && statement.directive));
  // A decorator before `export` lies outside its statement.
  const codeStart = Math.min(first?.start ?? 0, classes[0]?.node.decorators[0]?.start ?? source.length);
  const isValueImport = (name: string) => top.get(name)?.imported?.typeOnly === false && used.has(name);

  return {
    source,
    classes: classes.map(({ node, ancestors }) => readClass(node, ancestors, top, markers)),
    exports,
    stars: program.body.flatMap((node) =>
      node.type === 'ExportAllDeclaration' && !node.exported ? [node.source.value] : [],
    ),
    requests: program.body.flatMap((node) =>
      readRequest(node, (name) => used.has(name) || reExported.has(name)),
    ),
    deferred: [...scanned.references.values()].flatMap(({ deferred }) => deferred.map((it) => it.specifier)),
    importsByPattern: scanned.importsByPattern,
    imports: new Map(
      [...top].flatMap(([name, { imported }]) => (imported?.typeOnly === false ? [[name, imported]] : [])),
    ),
    statements: readStatements(scanned, top, source),
    undeclared: new Set([...used].filter((name) => !top.has(name) && !bound.has(name))),
    valueImports: new Set(
      [...top.keys()].filter(
        (name) => isValueImport(name) && !bound.has(name) && top.get(name)?.imported?.path.length,
      ),
    ),
    loadTime: readLoadTime(program, top, bound),
    touchesHost: touchesHost(program),
    syntax: program.body.some(isModuleSyntax)
      ? 'module'
      : program.body.some(isCommonJsSyntax) ||
          ['require', 'module', 'exports'].some((n) => used.has(n) && !bound.has(n))
        ? 'commonjs'
        : 'none',
    erasable,
    hidesSymbol: top.has('Symbol') || bound.has('Symbol'),
    codeStart,
    importsEnd: program.body.findLast((node) => 'source' in node && node.source)?.end ?? codeStart,
  };
}

/** What a file tells other files, as text that stays the same when only the bodies of its functions change. */
export function outlineOf(facts: ModuleFacts): string {
  const ownAffairs = /^(?:source|statements|undeclared|bodyStart|codeStart|importsEnd|end)$/;
  return JSON.stringify(facts, (name, value) => {
    if (ownAffairs.test(name)) return undefined;
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}

function isModuleSyntax(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type';
  if (node.type === 'ExportDefaultDeclaration') return node.declaration.type !== 'TSInterfaceDeclaration';
  const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration';
  return isExport && node.exportKind !== 'type';
}

function isCommonJsSyntax(node: Node): boolean {
  return node.type === 'TSExportAssignment' || readRequest(node, () => true).length > 0;
}

function reExportedNames(node: Node): string[] {
  if (node.type !== 'ExportNamedDeclaration' || node.source || node.exportKind === 'type') return [];
  return node.specifiers.filter(({ exportKind }) => exportKind !== 'type').map(({ local }) => nameOf(local));
}

function readRequest(node: Node, isUsed: (name: string) => boolean): Request[] {
  if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') {
    if (!node.source || node.exportKind === 'type') return [];
    const droppable =
      'specifiers' in node && node.specifiers.every(({ exportKind }) => exportKind === 'type');
    return [{ specifier: node.source.value, droppable, names: [], end: node.end }];
  }
  if (node.type !== 'ImportDeclaration' && node.type !== 'TSImportEqualsDeclaration') return [];
  const entries = declaredBy(node);
  const specifier = 'source' in node ? node.source.value : entries[0]?.[1].imported?.specifier;
  if (node.importKind === 'type' || specifier === undefined) return [];

  const values = entries.filter(([, { imported }]) => !imported?.typeOnly);
  const unused = values.filter(([name]) => !isUsed(name));
  const names = unused.flatMap(([, { imported }]) => imported?.path ?? []);
  const droppable = entries.length > 0 && unused.length === values.length;
  return [{ specifier, droppable, names, bare: entries.length === 0, end: node.end }];
}

function readExports(node: Node, top: Scope, program: Program): [string, Export][] {
  const local = (name: string): Export => {
    const { value, type, alias, imported } = top.get(name) ?? {};
    if (value) return { value, isType: !!type, local: name };
    const target = readType(alias, [top]);
    if (target.list || target.optional) return {};
    if (target.local) return { value: 'computed', isType: true, local: target.local, erased: true };
    if (imported?.typeOnly === false) return { imported };
    return { imported: imported ?? target.imported, erased: true };
  };
  const from = (specifier: string, path: string[]): Export => ({
    imported: { specifier, path, typeOnly: true },
  });
  const expression = (value: Node): Export => {
    if (value.type === 'Identifier') return local(value.name);
    if ('id' in value && value.id?.type === 'Identifier') return local(value.id.name);
    if (value.type !== 'ClassDeclaration') return { value: kindOfValue(value) };
    return { value: 'class', isType: true, bodyStart: value.body.start + 1 };
  };

  switch (node.type) {
    case 'ExportAllDeclaration':
      return node.exported ? [[nameOf(node.exported), from(node.source.value, [])]] : [];
    case 'ExportDefaultDeclaration':
      return [['default', expression(node.declaration)]];
    case 'TSExportAssignment':
      return [['default', expression(node.expression)], ...namespaceClasses(node.expression, program)];
    case 'ExportNamedDeclaration':
      if (node.declaration) return declaredBy(node).map(([name]) => [name, local(name)]);
      return node.specifiers.map((entry) => {
        const name = nameOf(entry.local);
        const found = node.source ? from(node.source.value, [name]) : local(name);
        const erased = node.exportKind === 'type' || entry.exportKind === 'type';
        return [nameOf(entry.exported), erased ? { ...found, erased } : found];
      });
    default:
      return [];
  }
}

/** After `export = lib`, the classes in `namespace lib` are the module's named exports. */
function namespaceClasses(exported: Node, program: Program): [string, Export][] {
  const isExported = (id: Node) =>
    id.type === 'Identifier' && exported.type === 'Identifier' && id.name === exported.name;
  return program.body
    .flatMap((node) =>
      node.type === 'TSModuleDeclaration' && isExported(node.id) ? (node.body?.body ?? []) : [],
    )
    .flatMap(declaredBy)
    .filter(([, { value }]) => value === 'class')
    .map(([name]) => [name, { value: 'class' }]);
}
