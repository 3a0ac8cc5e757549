import { Container, injected } from '@ioc/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { closable, expectRejection, fail, gate, rejectionOf, service, thrownBy, turn } from './support.ts';

afterEach(() => void vi.restoreAllMocks());

const [broken, unclean] = [new Error('broken'), new Error('unclean')];

/** `slow` is built on `connection`, and `page` needs both `slow` and something that fails. */
function setUp(verb, { dispose = () => {} } = {}) {
  const [app, log, slow] = [new Container(), [], gate()];
  app[verb]('connection', closable(log, 'connection'));
  app[verb]('unrelated', closable(log, 'unrelated'));
  const build = async (c) => {
    c.make('connection');
    await slow.promise;
    log.push('built');
    return {};
  };
  app[verb]('slow', build, { dispose: () => log.push('slow') && dispose() });
  app.bind('failing', () => Promise.reject(broken));
  app.bind('page', service('Page', ['slow', 'failing']));
  const owner = verb === 'scoped' ? app.createScope() : app;
  return { app, owner, log, slow };
}

describe.each(['scoped', 'singleton'])('a %s value that is still being built', (verb) => {
  describe('for a caller that has failed', () => {
    test.each([
      ['rejects', (app) => app.bind('page', service('Page', ['slow', 'failing']))],
      ['rejects, listed first', (app) => app.bind('page', service('Page', ['failing', 'slow']))],
      ['throws at once', (app) => app.bind('failing', () => fail(broken))],
      [
        'rejects, far above',
        (app) => app.bind('page', service('Page', [service('Via', ['slow']), 'failing'])),
      ],
      ['rejects, in an injected factory', (app) => app.bind('page', injected(['slow', 'failing'], Array.of))],
      [
        "rejects, in a factory's Promise.all",
        (app) => app.bind('page', (c) => Promise.all([c.makeAsync('slow'), c.makeAsync('failing')])),
      ],
    ])('is waited for, and disposed before what it uses, when a sibling %s', async (_, arrange) => {
      const { app, owner, log, slow } = setUp(verb);
      arrange(app);
      expect(await rejectionOf(owner.makeAsync('page'))).toBe(broken);
      const disposal = owner.dispose().then(() => log.push('done'));
      await turn();
      expect(log).toEqual([]);
      slow.open();
      await disposal;
      expect(log).toEqual(['built', 'slow', 'connection', 'done']);
    });

    test('is waited for after a callAsync too', async () => {
      const { owner, log, slow } = setUp(verb);
      expect(await rejectionOf(owner.callAsync(injected(['slow', 'failing'], Array.of)))).toBe(broken);
      const disposal = owner.dispose();
      await turn();
      slow.open();
      await disposal;
      expect(log).toEqual(['built', 'slow', 'connection']);
    });

    test("has its disposer's error reported by dispose", async () => {
      const { owner, log, slow } = setUp(verb, { dispose: () => fail(unclean) });
      await rejectionOf(owner.makeAsync('page'));
      const disposal = rejectionOf(owner.dispose());
      await turn();
      slow.open();
      expect((await disposal).errors).toEqual([unclean]);
      expect(log).toEqual(['built', 'slow', 'connection']);
    });

    test('lets disposal go on when it fails too', async () => {
      const { owner, log, slow } = setUp(verb);
      await rejectionOf(owner.makeAsync('page'));
      const disposal = owner.dispose();
      await turn();
      expect(log).toEqual([]);
      slow.fail(new Error('also broken'));
      await disposal;
      expect(log).toEqual(['connection']);
    });

    test('keeps what it uses even if it is itself a transient', async () => {
      const { app, owner, log, slow } = setUp(verb);
      app.bind(
        'slow',
        injected(['connection'], () => slow.promise.then(() => log.push('built'))),
      );
      await rejectionOf(owner.makeAsync('page'));
      const disposal = owner.dispose();
      await turn();
      slow.open();
      await disposal;
      await turn();
      expect(log).toEqual(['built', 'connection']);
    });
  });

  describe('for a caller that still waits', () => {
    test('is not waited for, but what it has used is held back until it ends', async () => {
      const { owner, log, slow } = setUp(verb);
      owner.make('unrelated');
      const caller = expectRejection(owner.makeAsync('slow'), 'IOC_DISPOSED');
      await owner.dispose();
      expect(log).toEqual(['unrelated']);
      slow.open();
      await caller;
      await turn();
      expect(log).toEqual(['unrelated', 'built', 'slow', 'connection']);
    });

    test('lets go of what it has used when it fails', async () => {
      const { owner, log, slow } = setUp(verb);
      const caller = rejectionOf(owner.makeAsync('slow'));
      await owner.dispose();
      expect(log).toEqual([]);
      slow.fail(broken);
      expect(await caller).toBe(broken);
      await turn();
      expect(log).toEqual(['connection']);
    });

    test('holds back what two builds use until both have ended', async () => {
      const { app, owner, log, slow } = setUp(verb);
      const slower = gate();
      app[verb](
        'slower',
        injected(['connection'], () => slower.promise),
        { dispose: () => log.push('slower') },
      );
      const [first, second] = ['slow', 'slower'].map((key) => rejectionOf(owner.makeAsync(key)));
      await owner.dispose();
      slow.open();
      await first;
      await turn();
      expect(log).toEqual(['built', 'slow']);
      slower.open({});
      await second;
      await turn();
      expect(log).toEqual(['built', 'slow', 'slower', 'connection']);
    });

    test("has its disposer's error logged, as dispose has returned", async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      const { owner, log, slow } = setUp(verb, { dispose: () => fail(unclean) });
      const caller = rejectionOf(owner.makeAsync('slow'));
      await owner.dispose();
      slow.open();
      await caller;
      await turn();
      expect(logged.mock.calls).toEqual([['A late value failed to dispose.', unclean]]);
      expect(log).toEqual(['built', 'slow', 'connection']);
    });
  });
});

test("withScope waits for a failed caller's build, and reports both errors", async () => {
  const { app, log, slow } = setUp('scoped', { dispose: () => fail(unclean) });
  const outcome = rejectionOf(app.withScope((scope) => scope.makeAsync('page')));
  await turn();
  expect(log).toEqual([]);
  slow.open();
  expect((await outcome).errors).toEqual([broken, unclean]);
  expect(log).toEqual(['built', 'slow', 'connection']);
});

test('withScope does not wait for a singleton that a failed request happened to start', async () => {
  const { app, log, slow } = setUp('singleton');
  expect(await rejectionOf(app.withScope((scope) => scope.makeAsync('page')))).toBe(broken);
  slow.open();
  await app.makeAsync('slow');
  expect(log).toEqual(['built']);
});

test('a late disposer that makes its own key is refused, and does not build it again', async () => {
  const app = new Container();
  const [slow, codes] = [gate(), []];
  let builds = 0;
  const dispose = () => codes.push(thrownBy(() => app.make('db')).code);
  app.singleton('db', () => slow.promise.then(() => ++builds), { dispose });
  const asked = rejectionOf(app.makeAsync('db'));
  await app.dispose();
  slow.open();
  await asked;
  expect([builds, codes]).toEqual([1, ['IOC_DISPOSED']]);
});
