import { contextual } from '@ioc/contextual';
import { Container, injected, param, token } from '@ioc/core';
import { facade } from '@ioc/facades';
import { measure, measureAsync } from './measure.ts';

class Counter {
  #count = 0;
  next(): number {
    return ++this.#count;
  }
}

class Disk {}

const Storage = token<Disk>('Storage');

class Uploads {
  static inject = [Storage, Counter] as const;
  readonly disk: Disk;
  readonly counter: Counter;
  constructor(disk: Disk, counter: Counter) {
    this.disk = disk;
    this.counter = counter;
  }
}

function createApp(): Container {
  const app = Container.setInstance(new Container());
  app.singleton(Counter);
  app.bind(Storage, Disk);
  return app;
}

/** Each sets up one feature and times it. `Uploads` is a transient over a transient and a singleton. */
export const features: Record<string, (app?: Container) => Promise<number>> = {
  '`make(Uploads)`': (app = createApp()) => measure(() => app.make(Uploads)),
  'the same, with a contextual rule': (app = createApp()) => {
    contextual(app).when(Uploads).needs(Storage).give(Disk);
    return measure(() => app.make(Uploads));
  },
  'the same, with a factory beneath': (app = createApp()) => {
    app.bind(Storage, () => new Disk());
    return measure(() => app.make(Uploads));
  },
  '`await makeAsync(Uploads)`': (app = createApp()) => measureAsync(() => app.makeAsync(Uploads)),
  'the same, with an async factory beneath': (app = createApp()) => {
    app.bind(Storage, async () => new Disk());
    return measureAsync(() => app.makeAsync(Uploads));
  },
  '`call` with a service and a parameter': (app = createApp()) => {
    const handler = injected([Counter, param<number>('id')], (counter, id) => counter.next() + id);
    return measure((id) => app.call(handler, { id }));
  },
  'a facade call, over a singleton': () => {
    createApp();
    const Count = facade(Counter);
    return measure(() => Count.next());
  },
  'a facade call, over a transient': (app = createApp()) => {
    app.bind(Counter);
    const Count = facade(Counter);
    return measure(() => Count.next());
  },
  '`await withScope(…)` making a scoped `Uploads`': (app = createApp()) => {
    app.scoped(Uploads);
    return measureAsync(() => app.withScope(() => app.make(Uploads)));
  },
};
