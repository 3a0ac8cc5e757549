import assert from 'node:assert/strict';
import { contextual } from '@ioc/contextual';
import { Container, injected, param, token } from '@ioc/core';
import { facade } from '@ioc/facades';
import { testing } from '@ioc/testing';
import type { Operation } from './operation.ts';

class Counter {
  #count = 0;
  next(): number {
    return ++this.#count;
  }
}

class Disk {}
class CloudDisk {}

const Storage = token<Disk>('Storage');

class Uploads {
  static inject = [Storage, param('counter', Counter)] as const;
  readonly disk: Disk;
  readonly counter: Counter;
  constructor(disk: Disk, counter: Counter) {
    this.disk = disk;
    this.counter = counter;
  }
}

const otherCounter = new Counter();

/** One use of the container, and what its time is compared with. */
interface Feature {
  readonly title: string;
  readonly against?: string;
  readonly awaited?: true;
  setUp(app: Container): Operation;
  /** Throws unless these are the right results of two calls in a row, with the indices 0 and 1. */
  check(first: unknown, second: unknown): void;
}

const newUploads =
  (disk: typeof Disk = Disk, counter?: Counter) =>
  (first: unknown, second: unknown): void => {
    assert(first instanceof Uploads && second instanceof Uploads);
    assert(first.disk instanceof disk && first.disk !== second.disk);
    assert(first.counter instanceof Counter && second.counter === (counter ?? first.counter));
  };

const sameCounter = (first: unknown, second: unknown): void =>
  assert(first instanceof Counter && first === second);

const countsBy =
  (step: number) =>
  (first: unknown, second: unknown): void =>
    assert.equal(Number(second) - Number(first), step);

function startEndlessBuild(app: Container): void {
  const never = new Promise(() => {});
  // The process-wide container keeps the build alive.
  Container.getInstance().instance('endless build', never);
  app.singleton('pending', () => never);
  void app.makeAsync('pending');
}

/** Node's first `AsyncLocalStorage.run` makes every later look-up slower, whether or not anything is pending. */
function finishBuild(app: Container): void {
  app.singleton('finished', async () => 'value');
  void app.makeAsync('finished');
}

/** `make(Uploads)`, after something has been done to the container. */
const makeAfter = (title: string, change: (app: Container) => unknown, disk = Disk): Feature => ({
  title,
  against: 'make',
  setUp(app) {
    change(app);
    return () => app.make(Uploads);
  },
  check: newUploads(disk),
});

/** `Uploads` is a transient over a transient and a singleton. */
export const features: Record<string, Feature> = {
  make: { title: '`make(Uploads)`', setUp: (app) => () => app.make(Uploads), check: newUploads() },
  parameter: {
    title: 'the same, with a parameter',
    against: 'make',
    setUp: (app) => () => app.make(Uploads, { counter: otherCounter }),
    check: newUploads(Disk, otherCounter),
  },
  child: {
    title: 'the same, from a child',
    against: 'make',
    setUp(app) {
      const child = app.createChild();
      child.instance('tenant', 'east');
      return () => child.make(Uploads);
    },
    check: newUploads(),
  },
  restored: makeAfter('the same, after a swap has been restored', (app) => {
    const swap = testing(app).swap(Storage, new CloudDisk());
    app.make(Uploads);
    swap.restore();
  }),
  rule: makeAfter(
    'the same, with a contextual rule',
    (app) => contextual(app).when(Uploads).needs(Storage).give(CloudDisk),
    CloudDisk,
  ),
  'factory-beneath': makeAfter(
    'the same, with a factory beneath',
    (app) => app.bind(Storage, () => new CloudDisk()),
    CloudDisk,
  ),
  finished: {
    ...makeAfter('`make(Uploads)`, after an async singleton was built', finishBuild),
    against: undefined,
  },
  pending: { ...makeAfter('the same, while one is pending', startEndlessBuild), against: 'finished' },
  'pending-elsewhere': {
    ...makeAfter('the same, while one is pending in another container', () =>
      startEndlessBuild(new Container()),
    ),
    against: 'finished',
  },
  stored: {
    title: '`make` of a stored singleton',
    setUp: (app) => () => app.make(Counter),
    check: sameCounter,
  },
  'stored-pending': {
    title: 'the same, while an async singleton is pending',
    against: 'stored',
    setUp(app) {
      startEndlessBuild(app);
      return () => app.make(Counter);
    },
    check: sameCounter,
  },
  proxy: {
    title: 'a method call through a bare `Proxy` that calls `make`',
    setUp(app) {
      const Count = new Proxy({} as Counter, {
        get(_, name: keyof Counter) {
          const counter = app.make(Counter);
          const member = counter[name];
          return typeof member === 'function' ? member.bind(counter) : member;
        },
      });
      return () => Count.next();
    },
    check: countsBy(1),
  },
  facade: {
    title: 'a facade call, over a singleton',
    against: 'proxy',
    setUp() {
      const Count = facade(Counter);
      return () => Count.next();
    },
    check: countsBy(1),
  },
  'facade-transient': {
    title: 'a facade call, over a transient',
    against: 'proxy',
    setUp(app) {
      app.bind(Counter);
      const Count = facade(Counter);
      return () => Count.next();
    },
    check: countsBy(1),
  },
  call: {
    title: '`call` with a service and a parameter',
    setUp(app) {
      const handler = injected([Counter, param<number>('id')], (counter, id) => counter.next() + id);
      return (id) => app.call(handler, { id });
    },
    check: countsBy(2),
  },
  'async-beneath': {
    title: '`await makeAsync(Uploads)`, with an async factory beneath',
    awaited: true,
    setUp(app) {
      app.bind(Storage, async () => new CloudDisk());
      return () => app.makeAsync(Uploads);
    },
    check: newUploads(CloudDisk),
  },
  'with-scope': {
    title: '`await withScope(…)` making a scoped `Uploads`',
    awaited: true,
    setUp(app) {
      app.scoped(Uploads);
      return () => app.withScope(() => app.make(Uploads));
    },
    check: newUploads(),
  },
};

/** Sets a feature up in a new process-wide container. */
export function wireFeature({ setUp, check }: Feature): { operation: Operation; verify(): Promise<void> } {
  const app = Container.setInstance(new Container());
  app.singleton(Counter);
  app.bind(Storage, Disk);
  const operation = setUp(app);
  return { operation, verify: async () => check(await operation(0), await operation(1)) };
}
