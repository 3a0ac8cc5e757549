import { Container } from '@ioc/core';
import { at } from '../at.ts';
import { declare } from '../libraries/ioc.ts';
import type { AwaitingLibrary } from './library.ts';
import { Controller, Database, Incoming, Session, UnitOfWork } from './request.ts';

export const ioc: AwaitingLibrary = {
  async maker(program) {
    const app = declare(program)();
    const keys = program.roots.map(program.classOf);
    return (index) => app.makeAsync(at(keys, index));
  },

  async handler() {
    Object.assign(UnitOfWork, { inject: [Database] });
    Object.assign(Controller, { inject: [UnitOfWork], injectMethods: { handle: [Session, UnitOfWork] } });
    const app = new Container();
    app.singleton(Database);
    app.scoped(Incoming);
    app.scoped(Session, (c) => Session.open(c.make(Incoming)));
    app.scoped(UnitOfWork);
    return (incoming) =>
      app.withScope((scope) => {
        scope.instance(Incoming, incoming);
        return scope.callAsync([Controller, 'handle']);
      });
  },
};
