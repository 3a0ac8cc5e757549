import { Container, decorate, inject, injectable } from 'inversify';
import { at } from '../at.ts';
import type { Program } from '../classes.ts';
import type { Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

interface Options {
  readonly jitless: boolean;
}

/** Decorates the classes, and returns a way to register all but the scoped ones in a new container. */
export function declare(program: Program, options: Options): () => Container {
  const { concretes, services, classOf, factoryOf, injectedOf } = program;
  const bindings = services.map(({ name, lifetime, needs }) => {
    const target = classOf(name);
    const keys = needs.map((need) => (need === REQUEST ? REQUEST : classOf(need)));
    for (const [index, key] of keys.entries()) decorate(inject(key), target, index);
    decorate(injectable(), target);
    return { name, lifetime, target, keys };
  });
  const bind = (container: Container, { name, target, keys }: (typeof bindings)[number]) => {
    const binding = container.bind(target);
    if (concretes === 'classes') return binding.toSelf();
    if (concretes === 'factories') return binding.toDynamicValue(factoryOf(name, 'get', keys));
    return binding.toResolvedValue(injectedOf(name), keys);
  };

  return () => {
    const container = new Container(options);
    for (const binding of bindings) {
      if (binding.lifetime === 'singleton') bind(container, binding).inSingletonScope();
      else if (binding.lifetime === 'transient') bind(container, binding).inTransientScope();
    }
    return container;
  };
}

export const inversify =
  (options: Options): Library =>
  (program) => {
    const { services, roots, classOf } = program;
    const register = declare(program, options);
    const scoped = services.filter(({ lifetime }) => lifetime === 'scoped').map(({ name }) => classOf(name));
    const keys = roots.map(classOf);

    return () => {
      const parent = register();
      return {
        make: (index) => parent.get(at(keys, index)),
        // Its "request scope" lasts for one `get`, so a request is a child container.
        request(value) {
          const child = new Container({ ...options, parent });
          child.bind(REQUEST).toConstantValue(value);
          for (const target of scoped) child.bind(target).toSelf().inSingletonScope();
          return [child.get(at(keys, 0)), child.get(at(keys, 1))];
        },
      };
    };
  };
