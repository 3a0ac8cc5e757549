/** Tells core of the compiler's parameter types, in the format that `docs/autowiring.md` describes. */

import type { Class } from '@ioc/core';
import { isClass } from '@ioc/core/extension';

interface Signatures {
  parameters?: Parameter[] | undefined;
  methods?: [name: string, parameters: Parameter[]][];
}

interface Parameter {
  key?: () => unknown;
  hint?: string;
  optional?: true;
}

/** A class's parameter types, by method. The constructor's are under `undefined`. */
type Types = Map<string | undefined, unknown[]>;

const SIGNATURES = Symbol.for('ioc.signatures');
const NO_TYPE =
  'Add @inject(key) to it. Only a class is found by its type, with emitDecoratorMetadata or @ioc/autowire.';

const typesOf = new WeakMap<Class, Types>();

/** Gives the class signatures, under any that `@ioc/autowire` gave it. Returns the types that they are read from. */
export function addSignatures(owner: Class): Types {
  const known = typesOf.get(owner);
  if (known) return known;
  const types: Types = new Map();
  typesOf.set(owner, types);
  const autowired = Object.getOwnPropertyDescriptor(owner, SIGNATURES);
  Reflect.defineProperty(owner, SIGNATURES, {
    configurable: true,
    get: () => signaturesOf(owner, types, autowired?.get?.call(owner) ?? autowired?.value ?? {}),
  });
  return types;
}

function signaturesOf(owner: Class, types: Types, autowired: Signatures): Signatures {
  const methods = new Map(autowired.methods);
  for (const [name, list] of types) {
    // An accessor has parameter types too, and must not be run.
    const method = name && Object.getOwnPropertyDescriptor(owner.prototype, name)?.value;
    if (method && !methods.has(name)) methods.set(name, fromTypes(list, method.length));
  }
  return {
    ...autowired,
    parameters: autowired.parameters ?? ofConstructor(owner, types),
    methods: [...methods],
  };
}

function ofConstructor(owner: Class, types: Types): Parameter[] | undefined {
  const list = types.get(undefined);
  if (list) return fromTypes(list, owner.length);
  if (owner.length === 0 || 'inject' in owner || isInReflectMetadata(owner)) return undefined;
  // It has parameters of its own, so it must not be given what its base class declared for others.
  return fromTypes(Array.from({ length: owner.length }), owner.length);
}

function fromTypes(types: unknown[], required: number): Parameter[] {
  return types.map((type, index) => {
    if (isService(type)) return { key: () => type };
    return index < required ? { hint: NO_TYPE } : { optional: true };
  });
}

/** The compiler writes `Object` for an interface and `Number` for a number, and a `Date` is rarely a service. */
const isService = (type: unknown): boolean => isClass(type) && Reflect.get(globalThis, type.name) !== type;

/** Core reads that itself. */
const isInReflectMetadata = (owner: Class): boolean =>
  !!Reflect.get(Reflect, 'getOwnMetadata')?.('design:paramtypes', owner);
