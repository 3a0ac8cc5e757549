import { asClass, asFunction, asValue, createContainer } from 'awilix';
import { at } from '../at.ts';
import type { Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

const LIFETIMES = { transient: 'TRANSIENT', scoped: 'SCOPED', singleton: 'SINGLETON' } as const;

export const awilix: Library =
  ({ concretes, services, roots, classOf, factoryOf, injectedOf }) =>
  () => {
    // CLASSIC passes dependencies by position, as the others do, and resolves faster than PROXY.
    const container = createContainer({ injectionMode: 'CLASSIC' });
    for (const { name, lifetime } of services) {
      const options = { lifetime: LIFETIMES[lifetime] };
      if (concretes === 'classes') container.register(name, asClass(classOf(name), options));
      else if (concretes === 'injected') container.register(name, asFunction(injectedOf(name), options));
      else container.register(name, asFunction(factoryOf(name, 'cradle', []), options).proxy());
    }
    return {
      make: (index) => container.resolve(at(roots, index)),
      request(value) {
        const scope = container.createScope().register(REQUEST, asValue(value));
        return [scope.resolve(at(roots, 0)), scope.resolve(at(roots, 1))];
      },
    };
  };
