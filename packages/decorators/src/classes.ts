import type { Class, Injection, Lifetime } from '@ioc/core';
import { type Injectable, nameOf } from '@ioc/core/extension';
import { hasInjectedConstructor } from './inject.ts';
import { receiveMetadata } from './metadata.ts';
import { checkEntry, misuse } from './misuse.ts';
import { addSignatures } from './signatures.ts';

/** The class as the compiler would see it with these entries as its `static inject`. */
type Declared<C, Entries> = C extends abstract new (
  ...args: infer Takes
) => infer Instance
  ? { inject: Entries } & (abstract new (...args: Takes) => Instance)
  : never;

// `Class` and `ClassDecoratorContext` would refuse a protected constructor.
type AnyClass = { readonly prototype: unknown };
type ClassContext = { readonly kind: 'class' };

/** Makes a class decorator of either kind: legacy or standard. */
interface ClassDecoratorFactory {
  (): (target: AnyClass, context?: ClassContext) => void;
  <const Entries extends readonly Injection[]>(
    ...entries: Entries
  ): <C extends AnyClass>(
    target: C & NoInfer<Injectable<Declared<C, Entries>>>,
    context?: ClassContext,
  ) => void;
}

/**
 * Declares what a class's constructor takes, with the entries of `static inject`. With none, that comes from
 * `@inject`, autowiring or `emitDecoratorMetadata`.
 */
export const injectable: ClassDecoratorFactory = (...entries: Injection[]) =>
  decorator('injectable', entries);

/** `injectable`, and built once while the class is not bound. Subclasses do not inherit the lifetime. */
export const singleton: ClassDecoratorFactory = (...entries: Injection[]) => decorator('singleton', entries);

/** `injectable`, and built once in each scope while the class is not bound. Subclasses do not inherit that. */
export const scoped: ClassDecoratorFactory = (...entries: Injection[]) => decorator('scoped', entries);

function decorator(name: 'injectable' | 'singleton' | 'scoped', entries: Injection[]) {
  entries.forEach(checkEntry);
  receiveMetadata();

  function decorate(target: Class): void {
    const takesEntries = entries.length > 0;
    if (takesEntries && (Object.hasOwn(target, 'inject') || hasInjectedConstructor(target)))
      throw misuse(`${nameOf(target)} declares its dependencies twice. Remove the entries of @${name}.`);
    if (name !== 'injectable') setLifetime(target, name);
    if (takesEntries) Object.defineProperty(target, 'inject', { value: entries, ...REPLACEABLE });
    else addSignatures(target);
  }

  return (target: object, context?: ClassContext): void => {
    if (typeof target !== 'function' || (context !== undefined && context.kind !== 'class'))
      throw misuse(`@${name} goes on a class.`);
    // A legacy decorator runs once the static fields are there. A standard one has to wait for them.
    if (context) (context as ClassDecoratorContext).addInitializer(() => decorate(target as Class));
    else decorate(target as Class);
  };
}

const REPLACEABLE = { writable: true, configurable: true };

/** A plain `static lifetime` is inherited. In other containers, a singleton's subclass is not a singleton. */
function setLifetime(target: Class, lifetime: Lifetime): void {
  if (Object.hasOwn(target, 'lifetime'))
    throw misuse(`${nameOf(target)} has a lifetime already. Remove that, or @${lifetime}.`);
  Object.defineProperty(target, 'lifetime', {
    configurable: true,
    get(this: unknown) {
      return this === target ? lifetime : undefined;
    },
    // Without `useDefineForClassFields`, a subclass's static field is an assignment.
    set(this: unknown, value: unknown) {
      Object.defineProperty(this, 'lifetime', { value, enumerable: true, ...REPLACEABLE });
    },
  });
}
