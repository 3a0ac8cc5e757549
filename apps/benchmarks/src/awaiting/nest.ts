import 'reflect-metadata';
import {
  type INestApplicationContext,
  Injectable,
  Module,
  type Provider,
  Scope,
  type Type,
} from '@nestjs/common';
import { ContextIdFactory, NestFactory, REQUEST } from '@nestjs/core';
import { at } from '../at.ts';
import type { AwaitingLibrary } from './library.ts';
import { Controller, Database, Session, UnitOfWork } from './request.ts';

const SCOPES = { transient: Scope.TRANSIENT, scoped: Scope.REQUEST, singleton: Scope.DEFAULT };

/** What `@Injectable()` on a class compiles to. */
function injectable(target: Type, scope: Scope, types: readonly unknown[]): Type {
  Reflect.defineMetadata('design:paramtypes', types, target);
  Injectable({ scope })(target);
  return target;
}

function start(providers: Provider[]): Promise<INestApplicationContext> {
  class Root {}
  Module({ providers })(Root);
  return NestFactory.createApplicationContext(Root, { logger: false, abortOnError: false });
}

export const nest: AwaitingLibrary = {
  async maker({ services, roots, classOf }) {
    const app = await start(
      services.map(({ name, lifetime, needs }) =>
        injectable(classOf(name), SCOPES[lifetime], needs.map(classOf)),
      ),
    );
    const keys = roots.map(classOf);
    return (index) => app.resolve(at(keys, index));
  },

  async handler() {
    const app = await start([
      injectable(Database, Scope.DEFAULT, []),
      injectable(UnitOfWork, Scope.REQUEST, [Database]),
      injectable(Controller, Scope.REQUEST, [UnitOfWork]),
      { provide: Session, scope: Scope.REQUEST, useFactory: Session.open, inject: [REQUEST] },
    ]);
    // A request is a context id. There is no method injection, and request-scoped values are not disposed.
    return async (incoming) => {
      const context = ContextIdFactory.create();
      app.registerRequestByContextId(incoming, context);
      const controller = await app.resolve(Controller, context);
      const work = controller.work;
      try {
        return await controller.handle(await app.resolve(Session, context), work);
      } finally {
        work[Symbol.dispose]();
      }
    };
  },
};
