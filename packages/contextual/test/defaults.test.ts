import { describe, expect, test } from 'vitest';
import { Cloud, consumerOf, Disk, Local, setUp, withCode } from './fixtures.ts';

const defaults = {
  absent: () => {},
  transient: (app) => app.bind(Disk, Cloud),
  'singleton, not built': (app) => app.singleton(Disk, Cloud),
  'singleton, built': (app) => {
    app.singleton(Disk, Cloud);
    return app.make(Disk);
  },
  instance: (app) => app.instance(Disk, new Cloud()),
};

const permutations = (items) =>
  items.length
    ? items.flatMap((item) => permutations(items.filter((it) => it !== item)).map((rest) => [item, ...rest]))
    : [[]];

const names = { key: Disk, alias: 'disk' };

const rows = Object.keys(names).flatMap((ruleOn) =>
  Object.keys(names).flatMap((askedBy) =>
    permutations(['default', 'alias', 'rule']).map((order) => ({ ruleOn, askedBy, order })),
  ),
);

describe.each(Object.keys(defaults))('with the default %s', (kind) => {
  test.each(rows)('a rule on the $ruleOn, asked for by the $askedBy, in the order $order', (row) => {
    const { app, when } = setUp();
    const Named = consumerOf(names[row.askedBy]);
    const Other = consumerOf(names[row.askedBy]);
    let existing: unknown;
    const steps = {
      default: () => {
        existing = defaults[kind](app);
      },
      alias: () => app.alias(Disk, 'disk'),
      rule: () => when(Named).needs(names[row.ruleOn]).give(Local),
    };
    for (const step of row.order) steps[step]();

    for (let round = 0; round < 4; round++) {
      expect(app.make(Named).got).toBeInstanceOf(Local);
      expect(app.make(Named).got).not.toBe(app.make(Named).got);
      if (kind === 'absent') {
        expect(() => app.make(Other)).toThrow(withCode('IOC_UNRESOLVABLE'));
        expect(() => app.make(Disk)).toThrow(withCode('IOC_UNRESOLVABLE'));
        continue;
      }
      const { got } = app.make(Other);
      expect(got).toBeInstanceOf(Cloud);
      expect(got === app.make(Disk)).toBe(kind !== 'transient');
      if (existing) expect(got).toBe(existing);
    }
  });
});
