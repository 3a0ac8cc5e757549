import { Container, ContainerError, lazy, list, optional, param, tagged, token } from '@ioc/core';
import { addRule } from '@ioc/core/extension';
import { graph, validate } from '@ioc/core/inspect';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { service, thrownBy } from './support.ts';

const summary = (problems) => problems.map(({ code, path }) => `${code} ${path.join(' ')}`);

describe('validate', () => {
  test("five independent faults are five problems, with make's own messages, and nothing runs", () => {
    const ran = vi.fn();
    const watched = (name, inject) =>
      class extends service(name, inject) {
        static name = name;
        ran = ran();
      };
    const app = new Container();
    app.bind('fine', watched('Fine', ['factory']));
    app.singleton('factory', () => ran());
    app.extend('fine', () => ran());
    app.scoped('user');
    const faults = {
      missing: watched('Missing', [token('Mailer')]),
      cycle: watched('Cycle', ['cycle']),
      captive: watched('Captive', [watched('Between', ['user'])]),
      unnamed: watched('Unnamed', [param('rate')]),
      undefined: watched('Undefined', [undefined]),
    };
    for (const [key, concrete] of Object.entries(faults)) app.singleton(key, concrete);
    const stop = app.beforeResolving(() => ran());
    const problems = validate(app);
    expect(summary(problems)).toEqual([
      'IOC_UNRESOLVABLE missing Missing Mailer',
      'IOC_CYCLE cycle Cycle cycle',
      'IOC_SCOPE captive Captive Between user',
      'IOC_UNRESOLVABLE unnamed Unnamed',
      'IOC_UNRESOLVABLE undefined Undefined',
    ]);
    expect([ran.mock.calls, app.resolved('fine')]).toEqual([[], false]);
    stop();
    const errors = Object.keys(faults).map((key) => thrownBy(() => app.make(key)));
    expect(problems).toEqual(errors.map(({ code, path, message }) => ({ code, path, message })));
  });

  test('several faults of one class are all found, and a shared fault is reported once', () => {
    const app = new Container();
    app.bind('a', service('A', ['x', 'y', param('p'), param('q')]));
    app.bind('b', service('B', ['x']));
    expect(validate(app)).toHaveLength(4);
  });

  test('roots limit the check, and may be classes that are not bound', () => {
    const app = new Container();
    app.bind('broken', 'missing');
    expect(validate(app, [])).toEqual([]);
    expect(summary(validate(app, [service('Fine'), service('Page', ['absent'])]))).toEqual([
      'IOC_UNRESOLVABLE Page absent',
    ]);
  });

  test('optional, list and lazy are no faults by themselves, but what lazy points at is checked', () => {
    const app = new Container();
    app.scoped('user');
    app.singleton(
      'a',
      service('A', [optional('absent'), list('absent'), lazy('user'), lazy('a'), Container]),
    );
    expect(validate(app)).toEqual([]);
    app.bind('b', service('B', [lazy('absent')]));
    expect(summary(validate(app))).toEqual(['IOC_UNRESOLVABLE B absent']);
  });

  test('it follows aliases, tags, rules, children and later changes', () => {
    const app = new Container();
    const Page = service('Page', ['disk']);
    app.alias('x', 'alias');
    app.tag('y', 'tag');
    app.bind(Page);
    addRule(app, Page, 'disk', { concrete: 'z' });
    const missing = (container) => validate(container).map(({ path }) => path.at(-1));
    const child = app.createChild();
    child.instance('x', 1);
    expect([missing(app).sort(), missing(child).sort()]).toEqual([
      ['x', 'y', 'z'],
      ['y', 'z'],
    ]);
    for (const key of 'xyz') app.instance(key, 1);
    expect([...missing(app), ...missing(child)]).toEqual([]);
  });

  test("a parent's singleton is judged by the parent's bindings", () => {
    const app = new Container();
    app.singleton('page', service('Page', ['theme']));
    const child = app.createChild();
    child.instance('theme', 1);
    expect(summary(validate(child))).toEqual(['IOC_UNRESOLVABLE page Page theme']);
  });

  test('it agrees with make on random graphs of classes', async () => {
    const SIZE = 6;
    const need = fc.record({
      to: fc.nat(SIZE),
      as: fc.constantFrom('class', 'class', 'class', 'token', 'alias', 'optional', 'list', 'tagged'),
    });
    const node = fc.record({
      needs: fc.array(need, { maxLength: 2 }),
      verb: fc.constantFrom('bind', 'bind', 'singleton', 'scoped', undefined),
      tokenVerb: fc.constantFrom('bind', 'singleton', 'scoped', undefined),
    });
    const codes = new Set();
    const property = fc.property(fc.array(node, { minLength: SIZE, maxLength: SIZE }), (nodes) => {
      const classes = nodes.map((_, index) => service(`C${index}`));
      const entryOf = ({ to, as }) => {
        const key = `I${to}`;
        const entries = {
          class: classes[to],
          alias: `a${to}`,
          optional: optional(key),
          list: list(key),
          tagged: tagged(key),
        };
        return entries[as] ?? key;
      };
      const create = () => {
        const app = new Container();
        for (const [index, { needs, verb, tokenVerb }] of nodes.entries()) {
          classes[index].inject = needs.map(entryOf);
          app[verb]?.(classes[index]);
          app[tokenVerb]?.(`I${index}`, classes[index]);
          app.alias(classes[index], `a${index}`);
          app.tag(classes[index], `I${index}`);
        }
        return app;
      };
      const everything = validate(create());
      for (const root of classes) {
        const app = create();
        const problems = validate(app, [root]);
        try {
          app.createScope().make(root);
        } catch (error) {
          if (!(error instanceof ContainerError)) throw error;
          codes.add(error.code);
          expect(summary(problems)).toContain(summary([error])[0]);
          expect(everything).not.toEqual([]);
          continue;
        }
        codes.add('made');
        expect(problems).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
    expect([...codes].sort()).toEqual(['IOC_CYCLE', 'IOC_SCOPE', 'IOC_UNRESOLVABLE', 'made']);
  });
});

describe('graph', () => {
  function edgesOf({ nodes, edges }) {
    const nameOf = (id) => nodes.find((node) => node.id === id).name;
    return edges.map(({ from, to, kind }) => `${nameOf(from)} ${kind} ${nameOf(to)}`).sort();
  }

  test('is plain data with lifetimes, aliases, tags, factories and contextual edges', () => {
    const app = new Container();
    const ran = vi.fn();
    const Mailer = token('Mailer');
    const Page = service('Page', [Mailer, 'disk', lazy('user'), tagged('stores'), 'absent']);
    app.singleton(Mailer, service('Smtp'));
    app.alias(Mailer, 'mailer');
    app.bind('db', () => ran());
    app.tag('db', 'stores');
    app.scoped('user');
    app.bind(Page);
    addRule(app, Page, 'disk', { concrete: service('Local') });
    const result = graph(app);
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
    expect(Object.fromEntries(result.nodes.map((node) => [node.name, node]))).toMatchObject({
      Mailer: { lifetime: 'singleton', aliases: ['mailer'] },
      Page: { lifetime: 'transient', kind: 'class' },
      db: { kind: 'factory', tags: ['stores'] },
      user: { lifetime: 'scoped' },
      absent: { kind: 'missing' },
    });
    expect(edgesOf(result)).toEqual([
      'Mailer binding Smtp',
      'Page contextual Local',
      'Page dependency Mailer',
      'Page dependency absent',
      'Page lazy user',
      'Page tagged db',
      'mailer alias Mailer',
    ]);
    expect(ran).not.toHaveBeenCalled();
  });

  test('keeps keys of one name apart, survives cycles, and starts at its roots', () => {
    const app = new Container();
    app.bind('unrelated', () => 1);
    app.bind('top', service('Same', [service('Same', ['top'])]));
    const { nodes, edges } = graph(app, ['top']);
    expect(nodes.map(({ name }) => name)).toEqual(['top', 'Same', 'Same']);
    expect([new Set(nodes.map(({ id }) => id)).size, edges.length]).toEqual([3, 3]);
  });

  test('is the same before and after making', () => {
    const app = new Container();
    app.singleton('top', service('Top', [service('Leaf')]));
    const before = graph(app);
    app.make('top');
    expect(graph(app)).toEqual(before);
  });

  test('has one node for a missing key, however it is reached', () => {
    const Page = service('Page', [lazy('absent'), lazy('absent'), 'absent']);
    for (const root of [Page, service('Lazy', Page.inject.slice(0, 2))]) {
      expect(graph(new Container(), [root]).nodes).toHaveLength(2);
    }
  });
});
