import { Container, ContainerError } from '@ioc/core';
import { check, currentIsolation, isolate } from '@ioc/core/extension';
import type { Mock } from 'vitest';
// As a namespace, because `aroundEach` is missing before Vitest 4.1.
import * as vitest from 'vitest';
import type { Method } from './recorder.ts';
import { testing } from './testing.ts';
import type { Testing } from './types.ts';

/** What the fixture adds to each test's context. */
export interface TestingContext {
  t: Testing<Mock>;
}

/** The part of a test's context that says how it runs. */
interface Running {
  task?: { concurrent?: boolean };
}

/**
 * A fixture for `test.extend`. Each test gets `t`, and its swaps are seen only by that test and its hooks,
 * also under `test.concurrent`, which needs Vitest 4.1. Pass the container, or a function that gives one for
 * each test.
 *
 * @example
 * const test = base.extend(testingFixture(app));
 * test('welcomes a new user', ({ t }) => {
 *   const mailer = t.mock(Mailer);
 * });
 */
export function testingFixture(source: Container | (() => Container | Promise<Container>)): {
  t: (context: object, use: (t: Testing<Mock>) => Promise<void>) => Promise<void>;
} {
  check(source instanceof Container || typeof source === 'function', 'a container or a function', source);
  const canIsolate = 'aroundEach' in vitest;
  // A test does not run inside its fixtures' async context, but it does run inside this hook's.
  if (canIsolate) vitest.aroundEach((runTest) => isolate(runTest));
  return {
    t: async ({ task }: Running, use) => {
      if (canIsolate && !currentIsolation()) {
        throw notIsolated('Call testingFixture() in its file, or in a describe() around it.');
      }
      if (!canIsolate && task?.concurrent) {
        throw notIsolated(
          'A concurrent test needs Vitest 4.1 or later, or testing(app).isolate() around its body.',
        );
      }
      const container = typeof source === 'function' ? await source() : source;
      const t = testing<Mock>(container, { fn: vitest.vi.fn<Method> });
      await use(t);
      if (!canIsolate) t.restoreAll();
    },
  };
}

const notIsolated = (cure: string): ContainerError =>
  new ContainerError('IOC_INVALID_ARGUMENT', `This test is not isolated. ${cure}`);
