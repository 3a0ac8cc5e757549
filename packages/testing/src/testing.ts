import { Container, type Key } from '@ioc/core';
import { check, currentIsolation, isolate, override } from '@ioc/core/extension';
import { createMock, createPartialMock } from './doubles.ts';
import { isObject } from './members.ts';
import { recorder } from './recorder.ts';
import { requireKey } from './target.ts';
import type { MockOptions, Swap, Testing, TestingOptions } from './types.ts';
import { buildUnit } from './unit.ts';

/** Where the runtime has no `using`, compilers look for the registered symbol. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/**
 * Swaps and mocks for a container, its scopes and its children.
 *
 * @example
 * const t = testing(app, { fn: vi.fn });
 * const mailer = t.mock(Mailer);
 * app.make(Signup).register('user@example.com');
 * expect(mailer.send).toHaveBeenCalledOnce();
 */
export function testing<M = unknown>(container: Container, options?: TestingOptions<M>): Testing<M>;
export function testing(container: Container, options?: TestingOptions): Record<keyof Testing, unknown> {
  check(container instanceof Container, 'a container', container);
  check(options === undefined || typeof options === 'object', 'options such as { fn: vi.fn }', options);
  const requireRecord = recorder(options?.fn);
  // Kept apart by isolation, so that one test's `restoreAll` leaves a concurrent test's swaps alone.
  const swaps = new WeakMap<object, Set<() => void>>();
  const level = (): object => currentIsolation() ?? container;

  function place(key: Key, value: unknown, where = container): Swap {
    const remove = override(where, key, value);
    const placed = swaps.get(level()) ?? new Set();
    const restore = (): void => {
      placed.delete(restore);
      remove();
    };
    swaps.set(level(), placed.add(restore));
    return { restore, [DISPOSE]: restore };
  }

  function mock(target: unknown, members: unknown = {}, mockOptions: MockOptions = {}): object {
    const key = requireKey(target);
    check(typeof mockOptions === 'object' && mockOptions, 'options such as { strict: true }', mockOptions);
    const { strict = false } = mockOptions;
    check(typeof strict === 'boolean', '"strict" to be true or false', strict);
    const double = createMock(container.getAlias(key), checked(members), requireRecord(), strict);
    place(key, double);
    return double;
  }

  function partialMock(target: unknown, members: unknown = {}): object {
    const key = requireKey(target);
    const record = requireRecord();
    const replaced = checked(members);
    const real = container.make(key);
    check(isObject(real), 'the service to be an object (use swap() for a value)', real ?? null);
    const double = createPartialMock(real, replaced, record);
    place(key, double);
    return double;
  }

  return {
    swap: (target: unknown, value: unknown) => place(requireKey(target), value),
    mock,
    partialMock,
    spy: (target: unknown) => partialMock(target),
    unit: (subject: unknown, params?: object) =>
      buildUnit(container, subject, params, requireRecord(), place),
    isolate,
    restoreAll() {
      for (const restore of swaps.get(level()) ?? []) restore();
    },
  };
}

function checked(members: unknown): object {
  check(isObject(members) && typeof members !== 'function', 'an object of members', members);
  return members;
}
