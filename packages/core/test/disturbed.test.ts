import { Container } from '@ioc/core';
import { currentScope, override } from '@ioc/core/extension';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectRejection, fail, service, times } from './support.ts';

// A scoped value whose constructor starts to use the container, at any point of the key's life.

describe.each([0, 100])('after %i requests, a scoped constructor', (requests) => {
  function server(act) {
    const app = new Container();
    let next = () => {};
    class Work {
      static built = 0;
      constructor() {
        Work.built++;
        const now = next;
        next = () => {};
        now();
      }
    }
    app.scoped(Work);
    class Page extends service('Page', [Work, Work]) {
      static onBuilt = () => {};
      built = Page.onBuilt();
    }
    times(requests, () => app.createScope().make(Page));
    Work.built = 0;
    const site = { app, scope: app.createScope(), Work, Page, result: undefined };
    next = () => {
      site.result = act(site);
    };
    return site;
  }

  test('shares its value with detached work that asks for it', async () => {
    const site = server(({ app, scope, Work }) => app.detach(() => scope.makeAsync(Work)));
    const [work] = site.scope.make(site.Page).args;
    expect(await site.result).toBe(work);
    expect([site.scope.make(site.Work) === work, site.Work.built]).toEqual([true, 1]);
  });

  test('is a cycle for detached work that cannot wait', () => {
    const { scope, Page } = server(({ app, scope, Work }) => app.detach(() => scope.make(Work)));
    expectFailure(() => scope.make(Page), 'IOC_CYCLE');
  });

  test('fails the detached work that waits for it when it throws, and is tried again', async () => {
    let waiting: Promise<unknown>;
    const { scope, Page, Work } = server(({ app, scope, Work }) => {
      waiting = app.detach(() => scope.makeAsync(Work));
      fail(new Error('own'));
    });
    expect(() => scope.make(Page)).toThrow('own');
    await expectRejection(waiting, 'IOC_UNRESOLVABLE');
    expect(scope.make(Work)).toBeInstanceOf(Work);
  });

  test('gives the path of a cycle to a call that it does not wait for', async () => {
    const site = server(({ scope, Work }) => scope.makeAsync(service('Report', [Work])));
    site.scope.make(site.Page);
    await expectRejection(site.result, 'IOC_CYCLE', ['Report', 'Work']);
  });

  test.each(['forgetInstance', 'forgetInstances'])('is not stored if it calls %s', (verb) => {
    const { scope, Page } = server(({ scope, Work }) => scope[verb](Work));
    const [first, second] = scope.make(Page).args;
    expect(first).not.toBe(second);
  });

  test('leaves its scope to the constructors after it, though it worked in another', () => {
    let seen: unknown;
    const site = server(({ app }) => {
      const other = app.createScope();
      other.run(() => app.make(service('Other')));
      site.Page.onBuilt = () => {
        seen = currentScope();
      };
    });
    site.scope.make(site.Page);
    expect(seen).toBe(site.scope);
  });

  test('is extended by an extender that it adds', () => {
    const { scope, Page } = server(({ app, Work }) => app.extend(Work, () => 'extended'));
    expect(scope.make(Page).args).toEqual(['extended', 'extended']);
  });

  test('is announced to a callAfterResolving that it adds', () => {
    const seen = [];
    const { scope, Page } = server(({ app, Work }) =>
      app.callAfterResolving(Work, (it) => void seen.push(it)),
    );
    const [work] = scope.make(Page).args;
    expect(seen).toHaveLength(1);
    expect(seen[0]).toBe(work);
  });
});

describe.each([0, 100])(
  'after %i requests, a swap that is placed while a scoped value is built',
  (requests) => {
    function scopeWithSwap(order) {
      const app = new Container();
      let act = () => {};
      const Clock = service('Clock');
      class Swapper {
        constructor() {
          act();
        }
      }
      const Report = service('Report', [Clock]);
      const Work = service('Work', order(Swapper, Report));
      app.scoped(Work);
      times(requests, () => app.createScope().make(Work));
      act = () => {
        act = () => {};
        override(app, Clock, 'fake');
      };
      return { scope: app.createScope(), Work };
    }

    test('keeps the value if that was built on the swap', () => {
      const { scope, Work } = scopeWithSwap((Swapper, Report) => [Swapper, Report]);
      const work = scope.make(Work);
      expect(work.args[1].args).toEqual(['fake']);
      expect(scope.make(Work)).toBe(work);
    });

    test('sets the value aside if that had used the key already', () => {
      const { scope, Work } = scopeWithSwap((Swapper, Report) => [Report, Swapper]);
      expect(scope.make(Work).args[0].args).not.toEqual(['fake']);
      expect(scope.make(Work).args[0].args).toEqual(['fake']);
    });
  },
);
