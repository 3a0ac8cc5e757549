import { AsyncLocalStorage } from 'node:async_hooks';
import type { AwaitingLibrary } from './library.ts';
import { Controller, Database, type Incoming, type Reply, Session, UnitOfWork } from './request.ts';

export const byHand: AwaitingLibrary = {
  async maker(program) {
    const { make } = program.byHand(program)();
    return async (index) => make(index);
  },

  // The least that gives any code the current request, as a running scope does.
  async handler() {
    const current = new AsyncLocalStorage<Incoming>();
    const database = new Database();
    const serve = async (): Promise<Reply> => {
      const work = new UnitOfWork(database);
      try {
        return await new Controller(work).handle(await Session.open(current.getStore() as Incoming), work);
      } finally {
        work[Symbol.dispose]();
      }
    };
    return (incoming) => current.run(incoming, serve);
  },
};
