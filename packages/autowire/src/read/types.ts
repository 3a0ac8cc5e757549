import type { TSType } from 'oxc-parser';
import { type Imported, mayBeKey, pathOf, type Scope } from './scope.ts';

/** What a parameter's type annotation says, as far as one file can tell. */
export interface TypeFacts {
  /** The name as written, when it could have a token. */
  type?: string;
  /** An expression that gives the value of that name inside the class. */
  local?: string;
  imported?: Imported;
  optional?: true;
  list?: true;
}

/** `scopes` runs from the innermost outwards. */
export function readType(node: TSType | undefined, scopes: Scope[], aliases: TSType[] = []): TypeFacts {
  const read = (inner: TSType | undefined) => readType(inner, scopes, aliases);
  switch (node?.type) {
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? read(node.typeAnnotation) : {};
    case 'TSArrayType':
      return listOf(read(node.elementType));
    case 'TSUnionType': {
      const present = node.types.filter(
        ({ type }) => type !== 'TSUndefinedKeyword' && type !== 'TSNullKeyword',
      );
      const facts = present.length === 1 ? read(present[0]) : {};
      return node.types.some(({ type }) => type === 'TSUndefinedKeyword')
        ? { ...facts, optional: true }
        : facts;
    }
    case 'TSImportType': {
      const path = node.qualifier ? pathOf(node.qualifier) : [];
      return {
        type: path.at(-1),
        imported: { specifier: node.source.value, path, typeOnly: true, inline: true },
      };
    }
    case 'TSTypeReference':
      return readName(pathOf(node.typeName), node.typeArguments?.params[0], scopes, aliases);
    default:
      return {};
  }
}

function listOf(element: TypeFacts): TypeFacts {
  return element.list ? { list: true } : { ...element, optional: undefined, list: true };
}

function readName(
  path: string[],
  argument: TSType | undefined,
  scopes: Scope[],
  aliases: TSType[],
): TypeFacts {
  const [root = '', ...members] = path;
  const type = path.join('.');
  const depth = scopes.findIndex((scope) => scope.get(root)?.type ?? scope.get(root)?.imported);
  const valueDepth = scopes.findIndex((scope) => scope.get(root)?.value);
  const declared = scopes[depth]?.get(root);

  if (!declared) {
    if (type === 'Array' || type === 'ReadonlyArray') return listOf(readType(argument, scopes, aliases));
    // A global interface can have its token in this file.
    if (mayBeKey(scopes[valueDepth]?.get(root)?.value)) return { type, local: type };
    return argument || root in globalThis ? {} : { type };
  }
  if (declared.type === 'parameter' || declared.value === 'enum') return {};
  if (valueDepth === depth && mayBeKey(declared.value)) return { type, local: type };
  if (declared.imported) {
    return { type, imported: { ...declared.imported, path: [...declared.imported.path, ...members] } };
  }
  if (declared.alias && !aliases.includes(declared.alias)) {
    // Values between the alias and the class still hide names; types there do not.
    const seenFromAlias = scopes.map((scope, index) => (index < depth ? valuesOf(scope) : scope));
    const facts = readType(declared.alias, seenFromAlias, [...aliases, declared.alias]);
    return facts.type || facts.list ? facts : { ...facts, type };
  }
  return { type };
}

function valuesOf(scope: Scope): Scope {
  return new Map([...scope].map(([name, { value }]) => [name, { value }]));
}
