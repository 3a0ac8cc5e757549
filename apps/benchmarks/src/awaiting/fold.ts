import 'reflect-metadata';
import { Container, inject } from '@adonisjs/fold';
import { at } from '../at.ts';
import type { AwaitingLibrary } from './library.ts';
import { Controller, Database, Incoming, Session, UnitOfWork } from './request.ts';

/** What `@inject()` on a class compiles to. */
function declare(target: object, types: readonly unknown[]): void {
  if (!types.length) return;
  Reflect.defineMetadata('design:paramtypes', types, target);
  inject()(target as new () => object);
}

export const fold: AwaitingLibrary = {
  async maker({ services, roots, classOf }) {
    const container = new Container<Record<string, unknown>>();
    for (const { name, lifetime, needs } of services) {
      const target = classOf(name);
      declare(target, needs.map(classOf));
      if (lifetime === 'singleton') container.singleton(target, () => new target());
    }
    // `container.make` would create a resolver each time.
    const resolver = container.createResolver();
    const keys = roots.map(classOf);
    return (index) => resolver.make(at(keys, index));
  },

  async handler() {
    declare(UnitOfWork, [Database]);
    declare(Controller, [UnitOfWork]);
    Reflect.defineMetadata('design:paramtypes', [Session, UnitOfWork], Controller.prototype, 'handle');
    inject()(Controller.prototype, 'handle');
    const container = new Container<Record<string, unknown>>();
    container.singleton(Database, () => new Database());
    container.bind(Session, async (resolver) => Session.open(await resolver.make(Incoming)));
    // A request is a resolver. There is no scoped lifetime, so what is used twice is stored in it first.
    return async (incoming) => {
      const resolver = container.createResolver();
      resolver.bindValue(Incoming, incoming);
      const work = await resolver.make(UnitOfWork);
      resolver.bindValue(UnitOfWork, work);
      try {
        return await resolver.call(await resolver.make(Controller), 'handle');
      } finally {
        work[Symbol.dispose]();
      }
    };
  },
};
