import 'reflect-metadata';
import { container as globalContainer, inject, injectable, Lifecycle } from 'tsyringe';
import { at, type Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

const LIFECYCLES = {
  transient: Lifecycle.Transient,
  scoped: Lifecycle.ContainerScoped,
  singleton: Lifecycle.Singleton,
};

export const tsyringe: Library = ({ services, roots, classOf }) => {
  const bindings = services.map(({ name, lifetime, needs }) => {
    const target = classOf(name);
    const types = needs.map((need) => (need === REQUEST ? Object : classOf(need)));
    Reflect.defineMetadata('design:paramtypes', types, target);
    if (needs.includes(REQUEST)) inject(REQUEST)(target, undefined, needs.indexOf(REQUEST));
    injectable()(target);
    return { lifecycle: LIFECYCLES[lifetime], target };
  });
  const keys = roots.map(classOf);

  return () => {
    const container = globalContainer.createChildContainer();
    for (const { lifecycle, target } of bindings)
      container.register(target, { useClass: target }, { lifecycle });
    return {
      make: (index) => container.resolve(at(keys, index)),
      request(value) {
        const child = container.createChildContainer().register(REQUEST, { useValue: value });
        return [child.resolve(at(keys, 0)), child.resolve(at(keys, 1))];
      },
    };
  };
};
