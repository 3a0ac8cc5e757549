import { Container, ContainerError } from '@ioc/core';
import { check, currentIsolation, isolate } from '@ioc/core/extension';
import { aroundEach, type Mock, vi } from 'vitest';
import type { Method } from './recorder.ts';
import { testing } from './testing.ts';
import type { Testing } from './types.ts';

/** What the fixture adds to each test's context. */
export interface TestingContext {
  t: Testing<Mock>;
}

/**
 * A fixture for `test.extend`. Each test gets `t`, and its swaps are seen only by that test and its hooks,
 * also under `test.concurrent`. Pass the container, or a function that gives one for each test.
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
  // A test does not run inside its fixtures' async context, but it does run inside this hook's.
  aroundEach((runTest) => isolate(runTest));
  return {
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern
    t: async ({}, use) => {
      if (!currentIsolation()) {
        throw new ContainerError(
          'IOC_INVALID_ARGUMENT',
          'This test is not isolated. Call testingFixture() in its file, or in a describe() around it.',
        );
      }
      const container = typeof source === 'function' ? await source() : source;
      await use(testing<Mock>(container, { fn: vi.fn<Method> }));
    },
  };
}
