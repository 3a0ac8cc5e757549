import { Container, token } from '@ioc/core';
import { at, type Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

export const ioc: Library = ({ kind, services, roots, classOf }) => {
  const Request = token<object>(REQUEST);
  const bindings = services.map(({ name, lifetime, needs }) => {
    const inject = needs.map((need) => (need === REQUEST ? Request : classOf(need)));
    return { lifetime, target: Object.assign(classOf(name), { inject }) };
  });
  const keys = roots.map(classOf);

  return () => {
    const app = new Container();
    if (kind === 'request') app.scoped(Request);
    for (const { lifetime, target } of bindings) {
      if (lifetime === 'singleton') app.singleton(target);
      else if (lifetime === 'scoped') app.scoped(target);
      else app.bind(target);
    }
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
