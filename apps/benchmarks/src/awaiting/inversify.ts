import { Container } from 'inversify';
import { at } from '../at.ts';
import { declare } from '../libraries/inversify.ts';
import type { AwaitingLibrary } from './library.ts';
import { Controller, Database, Incoming, Session, UnitOfWork } from './request.ts';

export const inversify = (options: { jitless: boolean }): AwaitingLibrary => ({
  async maker(program) {
    const container = declare(program, options)();
    const keys = program.roots.map(program.classOf);
    return (index) => container.getAsync(at(keys, index));
  },

  async handler() {
    const parent = new Container(options);
    parent.bind(Database).toSelf().inSingletonScope();
    parent.bind(Controller).toResolvedValue((work: UnitOfWork) => new Controller(work), [UnitOfWork]);
    const createWork = (database: Database): UnitOfWork => new UnitOfWork(database);
    // A request is a child container. There is no method injection, so the handler makes the arguments.
    return async (incoming) => {
      const child = new Container({ ...options, parent });
      child.bind(Incoming).toConstantValue(incoming);
      child.bind(Session).toResolvedValue(Session.open, [Incoming]).inSingletonScope();
      child.bind(UnitOfWork).toResolvedValue(createWork, [Database]).inSingletonScope();
      const work = child.get(UnitOfWork);
      try {
        return await child.get(Controller).handle(await child.getAsync(Session), work);
      } finally {
        work[Symbol.dispose]();
      }
    };
  },
});
