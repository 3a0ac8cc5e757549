import { Container, param, token } from '@ioc/core';
import { Fragment, StrictMode, Suspense, startTransition, useEffect, useState, version } from 'react';
import { version as domVersion } from 'react-dom';
import { describe, expect, inject, test, vi } from 'vitest';
import { ContainerProvider, ScopeProvider, useContainer, useService } from '../src/index.ts';
import { act, Boundary, gate, render } from './support/render.tsx';

test('the suite runs on the version that it names', () => {
  expect(domVersion.split('-')[0]).toBe(version.split('-')[0]);
  expect(version).toMatch(new RegExp(`^${inject('version').replace('newest', '19\\.[^01]')}`));
});

class Search {
  static inject = [param('query')];
  constructor(query) {
    this.query = query;
  }
}

const Profile = token('Profile');

describe.each([
  ['plainly', Fragment],
  ['under StrictMode', StrictMode],
])('%s', (_, Mode) => {
  /** `Use` records each value that it commits. */
  function setUp() {
    const app = new Container();
    const seen = [];
    function Use({ of, params }) {
      const value = useService(of, params);
      useEffect(() => void seen.push(value));
      return <p>{value?.name}</p>;
    }
    const within = (children, { container = app, attempt } = {}) => (
      <Mode>
        <Boundary attempt={attempt}>
          <Suspense fallback="waiting">
            <ContainerProvider container={container}>{children}</ContainerProvider>
          </Suspense>
        </Boundary>
      </Mode>
    );
    return { app, Use, within, seen, distinct: () => [...new Set(seen)] };
  }

  test('a transient is the same on each render, and each component has its own', async () => {
    const { Use, within, distinct } = setUp();
    class Form {}
    const both = () => within([<Use key="a" of={Form} />, <Use key="b" of={Form} />]);
    const page = await render(both());
    await page.render(both());
    expect(distinct()).toEqual([expect.any(Form), expect.any(Form)]);
  });

  test('a singleton is the container’s, also after it is replaced', async () => {
    const { app, Use, within } = setUp();
    app.singleton(Profile, () => ({ name: 'first' }));
    const page = await render(within(<Use of={Profile} />));
    expect(page.text).toBe('first');
    app.instance(Profile, { name: 'second' });
    await page.render(within(<Use of={Profile} />));
    expect(page.text).toBe('second');
  });

  test.each([undefined, null, 0, Promise.resolve()])('%s is a value like any other', async (value) => {
    const { app, Use, within, distinct } = setUp();
    app.set(Profile, value);
    await render(within(<Use of={Profile} />));
    expect(distinct()).toHaveLength(1);
    expect(distinct()[0]).toBe(value);
  });

  const cyclic = () => {
    const node = { children: [] };
    node.children.push({ parent: node });
    return node;
  };
  const listener = () => {};

  test.each([
    ['text', () => 'a', 'b'],
    ['nested data', () => ({ tags: ['a'] }), { tags: ['a', 'b'] }],
    ['names', () => ({ a: undefined }), { b: undefined }],
    ['an array', () => [], { length: 0 }],
    ['a date', () => new Date(1), new Date(2)],
    ['a cycle', cyclic, { children: [] }],
    ['a function', () => listener, () => {}],
  ])('parameters with %s make a new value only when they change', async (_, same, other) => {
    const { Use, within, distinct } = setUp();
    const page = await render(within(<Use of={Search} params={{ query: same() }} />));
    await page.render(within(<Use of={Search} params={{ query: same() }} />));
    expect(distinct()).toHaveLength(1);
    await page.render(within(<Use of={Search} params={{ query: other }} />));
    expect(distinct()).toHaveLength(2);
    expect(distinct()[1].query).toBe(other);
  });

  test('another key or container gives another value', async () => {
    const { app, Use, within } = setUp();
    const child = app.createChild();
    app.bind('a', () => ({ name: 'a' }));
    app.bind('b', () => ({ name: 'b' }));
    child.bind('b', () => ({ name: 'b of the child' }));
    const page = await render(within(<Use of="a" />));
    await page.render(within(<Use of="b" />));
    expect(page.text).toBe('b');
    await page.render(within(<Use of="b" />, { container: child }));
    expect(page.text).toBe('b of the child');
  });

  test('a transition that is given up leaves the value on screen alone', async () => {
    const { Use, within, distinct } = setUp();
    const { Gate } = gate();
    const show = (query) =>
      within(
        <>
          <Use of={Search} params={{ query }} />
          {query === 'new' && <Gate />}
        </>,
      );
    const page = await render(show('old'));
    await act(() => startTransition(() => page.root.render(show('new'))));
    await page.render(show('old'));
    expect(distinct()).toEqual([{ query: 'old' }]);
  });

  test.each(['singleton', 'bind'])('suspends for an async %s, and then keeps it', async (lifetime) => {
    const { app, Use, within, distinct } = setUp();
    const { promise, resolve } = Promise.withResolvers();
    app[lifetime](Profile, () => promise.then((name) => ({ name })));
    const page = await render(within(<Use of={Profile} />));
    expect(page.text).toBe('waiting');
    await act(() => resolve('ann'));
    await page.render(within(<Use of={Profile} />));
    expect(page.text).toBe('ann');
    expect(distinct()).toHaveLength(1);
  });

  test('an async singleton is built once, and later components do not wait', async () => {
    const { app, Use, within } = setUp();
    const factory = vi.fn(async () => ({ name: 'ann' }));
    app.singleton(Profile, factory);
    await render(within(<Use of={Profile} />));
    const page = await render(
      <ContainerProvider container={app}>
        <Use of={Profile} />
      </ContainerProvider>,
    );
    expect(page.text).toBe('ann');
    expect(factory).toHaveBeenCalledOnce();
  });

  test('async builds are told apart by their parameters', async () => {
    const { app, Use, within } = setUp();
    app.bind(Profile, async (_, { user }) => user);
    const show = (...names) =>
      // biome-ignore lint/suspicious/noArrayIndexKey: the same component is to get other parameters
      within(names.map((name, index) => <Use key={index} of={Profile} params={{ user: { name } }} />));
    const page = await render(show('a', 'b'));
    expect(page.text).toBe('ab');
    await page.render(show('c', 'a'));
    expect(page.text).toBe('ca');
  });

  test("an async transient's factory runs once", async () => {
    const { app, Use, within } = setUp();
    const factory = vi.fn(async () => ({ name: 'built' }));
    app.bind(Profile, factory);
    const page = await render(within(<Use of={Profile} />));
    expect(page.text).toBe('built');
    expect(factory).toHaveBeenCalledOnce();
  });

  test('a service with a then method arrives untouched after an async dependency', async () => {
    const { app, Use, within } = setUp();
    class Query {
      static inject = [Profile];
      name = 'not run';
      // biome-ignore lint/suspicious/noThenProperty: a query builder has one
      then(resolve) {
        resolve({ name: 'rows' });
      }
    }
    app.bind(Profile, async () => ({}));
    expect((await render(within(<Use of={Query} />))).text).toBe('not run');
  });

  test('a component that mounts later gets its own async transient', async () => {
    const { app, Use, within, distinct } = setUp();
    app.bind(Profile, async () => ({}));
    const page = await render(within(<Use key="a" of={Profile} />));
    await page.render(within(<Use key="b" of={Profile} />));
    expect(distinct()).toHaveLength(2);
  });

  test('a value that nobody came back for is not served long after', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const { app, Use, within } = setUp();
    const { promise, resolve } = Promise.withResolvers();
    let name = 'stale';
    app.bind(Profile, () => promise.then(() => ({ name })));
    const page = await render(within(<Use of={Profile} />));
    await page.render(null);
    await act(resolve);
    name = 'fresh';
    vi.advanceTimersByTime(60_000);
    await page.render(within(<Use of={Profile} />));
    expect(page.text).toBe('fresh');
  });

  test.each(['singleton', 'bind'])(
    'a failed async %s reaches a boundary, which can retry',
    async (lifetime) => {
      const { app, Use, within } = setUp();
      let isDown = true;
      const factory = vi.fn(async () => {
        if (isDown) throw new Error('down');
        return { name: 'up' };
      });
      app[lifetime](Profile, factory);
      const page = await render(within(<Use of={Profile} />));
      expect(page.text).toBe('down');
      expect(factory).toHaveBeenCalledOnce();
      isDown = false;
      await page.render(within(<Use of={Profile} />, { attempt: 2 }));
      expect(page.text).toBe('up');
    },
  );

  test('a failure is shown even if every render is slow enough to be sliced', async () => {
    const { app, Use, within } = setUp();
    const page = await render(null);
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    app.singleton(Profile, () => Promise.reject(new Error('down')));
    function Slow() {
      for (const end = performance.now() + 10; performance.now() < end; );
      return null;
    }
    const part = (key) => (
      <Fragment key={key}>
        <Boundary>
          <Use of={Profile} />
        </Boundary>
        <Slow />
      </Fragment>
    );
    page.root.render(within(['a', 'b', 'c'].map(part)));
    await expect.poll(() => page.text).toBe('downdowndown');
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  });

  test('a missing binding reaches the boundary without suspending', async () => {
    const { Use, within } = setUp();
    expect((await render(within(<Use of={Profile} />))).text).toBe('IOC_UNRESOLVABLE');
  });

  test('useContainer gives the nearest container, which stays the caller’s to dispose', async () => {
    const { app, within } = setUp();
    const child = app.createChild();
    let found;
    function Find() {
      [found] = useState(useContainer());
      return null;
    }
    const page = await render(
      within(
        <ContainerProvider container={child}>
          <Find />
        </ContainerProvider>,
      ),
    );
    await page.unmount();
    expect(found).toBe(child);
    expect(child.make(Container)).toBe(child);
  });
});

describe('a mistake names itself', () => {
  const Call = ({ hook }) => void hook();
  const provided = (node) => <ContainerProvider container={new Container()}>{node}</ContainerProvider>;

  test.each([
    ['useService with no provider', 'IOC_NO_CONTAINER', <Call hook={() => useService(Search)} />],
    ['useContainer with no provider', 'IOC_NO_CONTAINER', <Call hook={useContainer} />],
    ['ScopeProvider with no provider', 'IOC_NO_CONTAINER', <ScopeProvider />],
    ['no container', 'IOC_INVALID_ARGUMENT', <ContainerProvider />],
    ['no key', 'IOC_INVALID_ARGUMENT', provided(<Call hook={useService} />)],
    ['text as parameters', 'IOC_INVALID_ARGUMENT', provided(<Call hook={() => useService(Search, 'a')} />)],
    ['text as setUp', 'IOC_INVALID_ARGUMENT', provided(<ScopeProvider setUp="a" />)],
  ])('%s', async (_, code, node) => {
    expect((await render(<Boundary>{node}</Boundary>)).text).toBe(code);
  });
});
