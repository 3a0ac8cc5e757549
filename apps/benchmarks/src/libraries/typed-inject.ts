import { createInjector, Scope } from 'typed-inject';
import { at } from '../at.ts';
import type { Constructor } from '../classes.ts';
import type { Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

/** Its real type grows with each binding, which a loop cannot express. */
interface Injector {
  provideClass(name: string, target: Constructor, scope: Scope): Injector;
  provideFactory(name: string, factory: object, scope: Scope): Injector;
  provideValue(name: string, value: unknown): Injector;
  resolve(name: string): unknown;
  dispose(): Promise<void>;
}

export const typedInject: Library = ({
  kind,
  concretes,
  services,
  roots,
  classOf,
  factoryOf,
  injectedOf,
}) => {
  const factoryFor = (name: string, needs: readonly string[]): object | undefined => {
    if (concretes === 'classes') return undefined;
    if (concretes === 'injected') return Object.assign(injectedOf(name), { inject: needs });
    return Object.assign(factoryOf(name, 'resolve', needs), { inject: needs.length ? ['$injector'] : [] });
  };
  const bindings = services.map(({ name, lifetime, needs }) => ({
    name,
    target: Object.assign(classOf(name), { inject: needs }),
    factory: factoryFor(name, needs),
    scope: lifetime === 'transient' ? Scope.Transient : Scope.Singleton,
    perRequest: kind === 'request' && lifetime !== 'singleton',
  }));
  const shared = bindings.filter(({ perRequest }) => !perRequest);
  const perRequest = bindings.filter(({ perRequest }) => perRequest);
  const provide = (parent: Injector, provided: typeof bindings): Injector =>
    provided.reduce(
      (injector, { name, target, factory, scope }) =>
        factory ? injector.provideFactory(name, factory, scope) : injector.provideClass(name, target, scope),
      parent,
    );

  return () => {
    const injector = provide(createInjector() as unknown as Injector, shared);
    return {
      make: (index) => injector.resolve(at(roots, index)),
      request(value) {
        const scope = injector.provideValue(REQUEST, value);
        const child = provide(scope, perRequest);
        const made = [child.resolve(at(roots, 0)), child.resolve(at(roots, 1))];
        // A parent keeps its children until they are disposed.
        void scope.dispose();
        return made;
      },
    };
  };
};
