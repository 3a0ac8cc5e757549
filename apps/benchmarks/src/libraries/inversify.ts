import { Container, decorate, inject, injectable } from 'inversify';
import { at, type Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

export const inversify =
  (options: { jitless: boolean }): Library =>
  ({ services, roots, classOf }) => {
    const bindings = services.map(({ name, lifetime, needs }) => {
      const target = classOf(name);
      for (const [index, need] of needs.entries()) {
        decorate(inject(need === REQUEST ? REQUEST : classOf(need)), target, index);
      }
      decorate(injectable(), target);
      return { lifetime, target };
    });
    const scoped = bindings.filter(({ lifetime }) => lifetime === 'scoped');
    const keys = roots.map(classOf);

    return () => {
      const parent = new Container(options);
      for (const { lifetime, target } of bindings) {
        if (lifetime === 'singleton') parent.bind(target).toSelf().inSingletonScope();
        else if (lifetime === 'transient') parent.bind(target).toSelf().inTransientScope();
      }
      return {
        make: (index) => parent.get(at(keys, index)),
        // Its "request scope" lasts for one `get`, so a request is a child container.
        request(value) {
          const child = new Container({ ...options, parent });
          child.bind(REQUEST).toConstantValue(value);
          for (const { target } of scoped) child.bind(target).toSelf().inSingletonScope();
          return [child.get(at(keys, 0)), child.get(at(keys, 1))];
        },
      };
    };
  };
