import { describe, expect, test } from 'vitest';
import { load } from '../src/classes.ts';
import { libraries } from '../src/library.ts';
import { operationOf, verify } from '../src/operation.ts';
import { scenarios } from '../src/scenarios.ts';

describe.each(Object.entries(scenarios))('%s', (_, scenario) => {
  test.each(Object.entries(libraries))(
    '%s builds the same graph',
    async (_, loadLibrary) => {
      const program = await load(scenario);
      const operation = operationOf(program, await loadLibrary());
      expect(() => verify(program, operation)).not.toThrow();
    },
    60_000,
  );
});

test.each([
  ['singleton', 'transient', /should be shared/],
  ['scoped', 'transient', /should be shared/],
  ['transient', 'singleton', /should be new/],
])('a library that makes a %s service %s is caught', async (declared, actual, complaint) => {
  const program = await load(declared === 'transient' ? scenarios.transient : scenarios.request);
  const services = program.services.map((it) =>
    it.lifetime === declared ? { ...it, lifetime: actual } : it,
  );
  const operation = operationOf({ ...program, services }, await libraries['@ioc']());
  expect(() => verify(program, operation)).toThrow(complaint);
});
