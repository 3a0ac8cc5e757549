import { Container, type Factory, injected, token } from '@ioc/core';
import { at } from '../at.ts';
import type { Program } from '../classes.ts';
import type { Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

const Request = token<object>(REQUEST);

/** Declares the dependencies, and returns a way to register everything in a new container. */
export function declare({
  kind,
  concretes,
  services,
  classOf,
  factoryOf,
  injectedOf,
}: Program): () => Container {
  const bindings = services.map(({ name, lifetime, needs }) => {
    const inject = needs.map((need) => (need === REQUEST ? Request : classOf(need)));
    const key = classOf(name);
    let concrete: Factory<object> | undefined;
    if (concretes === 'factories') concrete = factoryOf(name, 'make', inject);
    else if (concretes === 'injected') concrete = injected(inject, injectedOf(name)) as Factory<object>;
    else Object.assign(key, { inject });
    return { lifetime, key, concrete };
  });

  return () => {
    const app = new Container();
    if (kind === 'request') app.scoped(Request);
    for (const { lifetime, key, concrete } of bindings) {
      if (lifetime === 'singleton') app.singleton(key, concrete);
      else if (lifetime === 'scoped') app.scoped(key, concrete);
      else app.bind(key, concrete);
    }
    return app;
  };
}

export const ioc: Library = (program) => {
  const register = declare(program);
  const keys = program.roots.map(program.classOf);

  return () => {
    const app = register();
    return {
      make: (index) => app.make(at(keys, index)),
      request(value) {
        const scope = app.createScope();
        scope.instance(Request, value);
        return [scope.make(at(keys, 0)), scope.make(at(keys, 1))];
      },
    };
  };
};
