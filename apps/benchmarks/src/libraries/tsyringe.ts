import 'reflect-metadata';
import {
  container as globalContainer,
  inject,
  injectable,
  instanceCachingFactory,
  Lifecycle,
} from 'tsyringe';
import { at } from '../at.ts';
import type { Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

const LIFECYCLES = {
  transient: Lifecycle.Transient,
  scoped: Lifecycle.ContainerScoped,
  singleton: Lifecycle.Singleton,
};

export const tsyringe: Library = ({ concretes, services, roots, classOf, factoryOf }) => {
  const bindings = services.map(({ name, lifetime, needs }) => {
    const target = classOf(name);
    const types = needs.map((need) => (need === REQUEST ? Object : classOf(need)));
    Reflect.defineMetadata('design:paramtypes', types, target);
    if (needs.includes(REQUEST)) inject(REQUEST)(target, undefined, needs.indexOf(REQUEST));
    injectable()(target);
    const factory = concretes === 'factories' ? factoryOf(name, 'resolve', types) : undefined;
    return { lifecycle: LIFECYCLES[lifetime], target, factory };
  });
  const keys = roots.map(classOf);

  return () => {
    const container = globalContainer.createChildContainer();
    for (const { lifecycle, target, factory } of bindings) {
      if (!factory) container.register(target, { useClass: target }, { lifecycle });
      else if (lifecycle === Lifecycle.Transient) container.register(target, { useFactory: factory });
      else container.register(target, { useFactory: instanceCachingFactory(factory) });
    }
    return {
      make: (index) => container.resolve(at(keys, index)),
      request(value) {
        const child = container.createChildContainer().register(REQUEST, { useValue: value });
        return [child.resolve(at(keys, 0)), child.resolve(at(keys, 1))];
      },
    };
  };
};
