import { constructorOf, forwardsArguments } from './class-source.ts';
import { OTHER_COPY } from './copies.ts';
import { CIRCULAR_IMPORT, ContainerError } from './errors.ts';
import { isClass, isConstructor, isFunction, isKey, isToken, nameOf } from './keys.ts';
import { Dependency, isDependency, isForeignHelper, type Need, needOf } from './needs.ts';
import { host, propertyOf } from './runtime.ts';
import type { Class, Injection } from './types.ts';

/** What `@ioc/autowire` leaves on a class. `docs/autowiring.md` has the format. */
interface Signatures {
  abstract?: boolean;
  parameters?: SourceParameter[];
  methods?: [string, SourceParameter[]][];
}

interface SourceParameter extends Pick<Need, 'name' | 'type' | 'hint' | 'optional' | 'rest'> {
  key?: () => unknown;
  list?: boolean;
}

const SIGNATURES = Symbol.for('ioc.signatures');

/** Where a class or its prototype keeps single parameters that were declared, by method, for every copy of core. */
export const PARAMETERS = Symbol.for('ioc.parameters');

type Declared = Map<string | undefined, Injection[]>;

export const declaredOn = (target: object): Declared | undefined =>
  own(target, PARAMETERS) as Declared | undefined;

/** A getter still sees the subclass as `this`. */
const own = (target: object, name: PropertyKey, subclass: unknown = target): unknown =>
  Object.hasOwn(target, name) ? Reflect.get(target, name, subclass) : undefined;

const signaturesOf = (target: object): Signatures | undefined =>
  own(target, SIGNATURES) as Signatures | undefined;

/** Told apart from what a user's `inject` getter throws, which must arrive unchanged. */
export class DeclarationError extends ContainerError {}

const undeclared = (reason: string): Error => new DeclarationError('IOC_UNRESOLVABLE', reason);

/** Every child container, and every container of a test run, plans the same classes. */
let known = new WeakMap<Class, { inject: unknown; needs: readonly Need[]; reader?: number }>();

export function forgetDeclarations(): void {
  known = new WeakMap();
}

/** What a constructor needs. `inject` may be a getter, so the same `reader` does not read it again. */
export function constructorNeeds(target: Class, reader?: number): readonly Need[] {
  const found = known.get(target);
  if (found && reader !== undefined && found.reader === reader) return found.needs;
  const inject = (target as { inject?: unknown }).inject;
  if (found && found.inject === inject) {
    found.reader = reader;
    return found.needs;
  }
  const needs = readConstructor(target, inject);
  // A type with no key may have one when its file has loaded.
  if (!needs.some(({ kind, type, hint }) => kind === 'named' && (type || hint)))
    known.set(target, { inject, needs, reader });
  return needs;
}

/** The nearest class that declares anything decides. */
function readConstructor(target: Class, inject: unknown): readonly Need[] {
  if (signaturesOf(target)?.abstract) {
    throw undeclared(`${nameOf(target)} is abstract. Bind it to a class that extends it.`);
  }
  const required = requiredBy(target);
  for (let at: unknown = target; isConstructor(at); at = Object.getPrototypeOf(at)) {
    if (inject !== undefined && Object.hasOwn(at, 'inject'))
      return covering(fromEntries(target, inject), required, target);
    const needs = inferred(target, required, signaturesOf(at)?.parameters, at);
    if (needs) return covering(withInherited(needs, target, inject), required, target);
  }
  return covering([], required, target);
}

/** A subclass that hands its arguments on has a `length` of 0, whatever its base requires. */
function requiredBy(target: Class): number {
  if (target.length > 0) return target.length;
  const base: unknown = Object.getPrototypeOf(target);
  // The parameters of a built-in or older base are mostly optional, and nothing shows which.
  const required = isConstructor(base) && `${base}`.startsWith('class') ? requiredBy(base) : 0;
  if (!required) return 0;
  const own = constructorOf(target);
  // With a constructor and an `inject` of its own, a class has said all that there is to say.
  return !own || (!Object.hasOwn(target, 'inject') && forwardsArguments(own)) ? required : 0;
}

/** A subclass that ran on its base's `inject` must still run when autowiring can only name some parameters. */
function withInherited(needs: readonly Need[], subclass: Class, inherited: unknown): readonly Need[] {
  if (!Array.isArray(inherited) || inherited.length !== needs.length) return needs;
  const entries = fromEntries(subclass, inherited);
  return needs.map((need, index) =>
    need.kind === 'named' ? { name: need.name, ...(entries[index] as Need) } : need,
  );
}

/** What a method needs, or a function made by `injected`. */
export function methodNeeds(owner: unknown, name: string, method: Callable): readonly Need[] {
  let inject = propertyOf(method, 'inject');
  let needs: readonly Need[] | undefined;
  for (let at = owner; !inject && !needs && isConstructor(at); at = Object.getPrototypeOf(at)) {
    const methods = own(at, 'injectMethods', owner);
    inject = methods && own(methods, name);
    const signature = signaturesOf(at)?.methods?.find(([other]) => other === name)?.[1];
    needs = inject ? undefined : inferred(name, method.length, signature, at.prototype, name);
  }
  return covering(inject ? fromEntries(name, inject) : (needs ?? []), method.length, name);
}

type Callable = (...args: never) => unknown;

/** What `declareParameter`, or else the build plugin, or else decorator metadata, says of a constructor or method. */
function inferred(
  owner: Class | string,
  required: number,
  signature: SourceParameter[] | undefined,
  decorated: object,
  member?: string,
): readonly Need[] | undefined {
  const types = host.Reflect.getOwnMetadata?.('design:paramtypes', decorated, member);
  const needs = declaredOn(decorated)?.get(member);
  if (!signature && !types && !needs) return undefined;
  const length = Math.max((signature ?? types)?.length ?? required, needs?.length ?? 0);
  return Array.from({ length }, (_, index): Need => {
    const [need, parameter, optional] = [needs?.[index], signature?.[index], index >= required];
    if (need) return { name: parameter?.name, rest: parameter?.rest, ...fromEntry(owner, need, index) };
    if (parameter) return fromSource(parameter, types?.[index]);
    return types
      ? fromEntry(owner, fromMetadata(types[index], optional), index)
      : { kind: 'named', optional };
  });
}

function fromEntries(owner: Class | string, entries: unknown): Need[] {
  if (!Array.isArray(entries)) throw undeclared(`The dependencies of ${nameOf(owner)} must be an array.`);
  return Array.from(entries, (entry, index) => fromEntry(owner, entry, index));
}

function fromEntry(owner: Class | string, entry: unknown, index: number): Need {
  if (isForeignHelper(entry))
    throw undeclared(`Dependency ${index + 1} of ${nameOf(owner)} cannot be used. ${OTHER_COPY}`);
  if (isKey(entry) || isDependency(entry)) return needOf(entry);
  const fault =
    entry === undefined ? `undefined. ${CIRCULAR_IMPORT} Use "static get inject()".` : 'not a key.';
  throw undeclared(`Dependency ${index + 1} of ${nameOf(owner)} is ${fault}`);
}

function fromSource({ key: readKey, list, ...parameter }: SourceParameter, decoratedType: unknown): Need {
  let key: unknown;
  try {
    key = readKey?.();
  } catch {
    // The name exists only as a type.
  }
  // The plugin does not load every file, and a class that ran on its metadata must still run.
  if (key === undefined && isClass(decoratedType) && !isGlobal(decoratedType)) key = decoratedType;
  return isToken(key) || isClass(key)
    ? { ...parameter, kind: list || parameter.rest ? 'list' : 'key', key }
    : { ...parameter, kind: 'named', optional: parameter.optional || parameter.rest };
}

/**
 * Decorator metadata says `Object` for an interface and `Number` for a number, and a `Date` is rarely a
 * service, so the container never constructs a global class. It injects one that is bound.
 */
function fromMetadata(type: unknown, hasDefault: boolean): unknown {
  // swc writes `undefined` for a parameter with a default and no annotation.
  if (type === undefined && hasDefault) return new Dependency({ kind: 'named', optional: true });
  if (!isConstructor(type) || !isGlobal(type)) return type;
  return new Dependency({ kind: 'key', key: type, optional: hasDefault, onlyIfBound: true });
}

const isGlobal = (type: Class): boolean => propertyOf(globalThis, type.name) === type;

function covering(needs: readonly Need[], required: number, owner: Class | string): readonly Need[] {
  if (needs.length >= required) return needs;
  const [fix, cause] = isFunction(owner)
    ? ['"static inject"', '']
    : ['"static injectMethods" or injected()', 'it lacks /** @inject */, '];
  const untransformed = ` If you use @ioc/autowire, this was not transformed: ${cause}the plugin is not set up for this tool, or the file is excluded or precompiled.`;
  throw undeclared(
    `${nameOf(owner)} takes ${required} parameter(s) but declares ${needs.length}. List them in ${fix}.${needs.length ? '' : untransformed}`,
  );
}
