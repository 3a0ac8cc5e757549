import { asClass, asValue, createContainer } from 'awilix';
import { at, type Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

const LIFETIMES = { transient: 'TRANSIENT', scoped: 'SCOPED', singleton: 'SINGLETON' } as const;

export const awilix: Library =
  ({ services, roots, classOf }) =>
  () => {
    // CLASSIC passes dependencies by position, as the others do, and resolves faster than PROXY.
    const container = createContainer({ injectionMode: 'CLASSIC' });
    for (const { name, lifetime } of services) {
      container.register(name, asClass(classOf(name), { lifetime: LIFETIMES[lifetime] }));
    }
    return {
      make: (index) => container.resolve(at(roots, index)),
      request(value) {
        const scope = container.createScope().register(REQUEST, asValue(value));
        return [scope.resolve(at(roots, 0)), scope.resolve(at(roots, 1))];
      },
    };
  };
