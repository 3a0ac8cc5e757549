import { Container, config, lazy, list, optional, tagged } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { expectFailure, fail, service, times, warm } from './support.ts';

function outcomeOf(callback) {
  try {
    return { value: callback() };
  } catch (error) {
    return { code: error.code, path: error.path, message: error.message };
  }
}

/** A graph with every kind of dependency. `act` runs in the constructor at its bottom. */
function shop(compile) {
  const app = new Container({ compile });
  const site = { app, log: [], act() {} };
  const logged = (name, inject) =>
    class extends service(name, inject) {
      static name = name;
      label = name;
      order = site.log.push(name);
    };
  class Bottom {
    result = site.act();
  }
  app.singleton('pool', () => 'pool');
  app.scoped('user');
  app.bind('driver', Bottom);
  app.alias('driver', 'alias');
  app.scoped('work', logged('Work', ['pool', logged('Cursor', ['alias']), 'user']));
  app.bind('asker', (_c, _params, { consumer }) => consumer?.name);
  app.bind('asker link', 'asker');
  app.bind('extended', logged('Extended', []));
  app.extend('extended', (inner) => ({ inner }));
  app.tag(['pool', 'asker'], 'tag');
  const helpers = [tagged('tag'), list('asker'), optional('absent'), config('a', 1)];
  site.Top = logged('Top', [
    logged('Left', ['asker link', 'extended']),
    logged('Right', ['work', ...helpers]),
    'work',
  ]);
  site.request = () => {
    site.log.length = 0;
    const scope = app.createScope();
    scope.instance('user', 'user');
    site.scope = scope;
    return scope.make(site.Top);
  };
  return site;
}

const situations = {
  nothing: () => {},
  'a constructor throws': (site) => Object.assign(site, { act: () => fail(new Error('own')) }),
  'a constructor makes a missing key': (site) => Object.assign(site, { act: () => site.app.make('missing') }),
  'a constructor makes a scoped key': (site) => Object.assign(site, { act: () => site.app.make('user') }),
  'a constructor asks who is asking': (site) => Object.assign(site, { act: () => site.app.make('asker') }),
  'a constructor makes the top': (site) => Object.assign(site, { act: () => site.app.make(site.Top) }),
  'a constructor makes its own key': (site) => Object.assign(site, { act: () => site.app.make('driver') }),
  'a constructor makes the scoped key above it': (site) =>
    Object.assign(site, { act: () => site.app.make('work') }),
  'a constructor rebinds a key that comes later': (site) =>
    Object.assign(site, { act: () => site.app.instance('pool', 'changed') }),
  'a constructor disposes the scope': (site) => Object.assign(site, { act: () => void site.scope.dispose() }),
  'there is no scope': (site) => Object.assign(site, { request: () => site.app.make(site.Top) }),
  'the scope has no user': (site) =>
    Object.assign(site, { request: () => site.app.createScope().make(site.Top) }),
  'a singleton asks': (site) => {
    site.app.singleton('cache', (c) => c.make(site.Top));
    site.request = () => site.app.createScope().make('cache');
  },
  'a key is unbound': ({ app }) => app.unbind('driver'),
  'a key becomes async': ({ app }) => app.bind('driver', async () => 1),
  'a cycle is closed': ({ app, Top }) => app.bind('driver', Top),
};

describe.each([true, false])('with compile: %s', (compile) => {
  test('each of 100 makes gives the same values, built in the same order', () => {
    const site = shop(compile);
    const expected = JSON.stringify(shop(false).request());
    expect(expected).toContain('"args":["Left",');
    expect(new Set(times(100, () => JSON.stringify(site.request())))).toEqual(new Set([expected]));
  });

  test.each(Object.keys(situations))('warm is the same as cold when %s', (name) => {
    const outcomeAfter = (makes) => {
      const site = shop(compile);
      times(makes, site.request);
      situations[name](site);
      return times(2, () => JSON.stringify(outcomeOf(site.request)));
    };
    const cold = outcomeAfter(0);
    for (const makes of [1, 3, 100]) expect(outcomeAfter(makes), `after ${makes} makes`).toEqual(cold);
  });

  test('a constructor that rebinds its next sibling is obeyed at once, cold and warm', () => {
    const app = new Container({ compile });
    let next = 1;
    class First {
      done = next && app.instance('second', next);
    }
    app.instance('second', 0);
    const Top = service('Top', [First, 'second']);
    expect(app.make(Top).args[1]).toBe(1);
    next = 0;
    warm(() => app.make(Top));
    next = 2;
    expect(app.make(Top).args[1]).toBe(2);
    next = 0;
    expect(app.make(Top).args[1]).toBe(2);
  });

  test('a tree of several hundred classes has a new object at every node, and exact paths', () => {
    const app = new Container({ compile });
    let failing: string | undefined;
    const tree = (name) =>
      class extends service(name, name.length < 6 ? times(3, (index) => tree(name + index)) : []) {
        static name = name;
        checked = failing === name && app.make('missing');
      };
    const Root = tree('n');
    const objectsOf = (node) => [node, ...node.args.flatMap(objectsOf)];
    warm(() => app.make(Root));
    expect(new Set([app.make(Root), app.make(Root)].flatMap(objectsOf)).size).toBe(2 * 364);
    for (failing of ['n', 'n00000', 'n1201', 'n22222']) {
      const path = times(failing.length, (index) => failing.slice(0, index + 1));
      expectFailure(() => app.make(Root), 'IOC_UNRESOLVABLE', [...path, 'missing']);
    }
  });

  test('a scoped value that its own dependency reaches through lazy is a cycle, also when warm', () => {
    const app = new Container({ compile });
    let eager = false;
    class Inner {
      static inject = [lazy('outer')];
      constructor(outer) {
        if (eager) outer();
      }
    }
    app.scoped('outer', service('Outer', [Inner]));
    warm(() => app.createScope().make('outer'));
    eager = true;
    expectFailure(() => app.createScope().make('outer'), 'IOC_CYCLE', ['outer', 'Outer', 'Inner', 'outer']);
  });
});

test('a loop of links that is closed behind a stored scoped value is harmless there, and a cycle elsewhere', () => {
  const app = new Container();
  app.bind('target', () => 'built');
  app.scoped('link', 'target');
  const scope = app.createScope();
  scope.make('link');
  app.alias('link', 'target');
  warm(() => expect([scope.make('link'), scope.make('target')]).toEqual(['built', 'built']));
  expectFailure(() => app.createScope().make('link'), 'IOC_CYCLE', ['link', 'target', 'link']);
});

test('a cycle that is closed through a tag gives the same error cold and warm', () => {
  const outcomeAfter = (makes) => {
    const app = new Container();
    const Page = service('Page', ['user', tagged('tag')]);
    app.scoped('user', () => 'user');
    app.instance('plug-in', 1);
    app.tag('plug-in', 'tag');
    times(makes, () => app.createScope().make(Page));
    app.singleton('plug-in', (c) => c.make(Page));
    return outcomeOf(() => app.createScope().make(Page));
  };
  expect(outcomeAfter(100)).toEqual(outcomeAfter(0));
});
