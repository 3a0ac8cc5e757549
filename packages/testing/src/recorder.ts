import { ContainerError } from '@ioc/core';
import { check } from '@ioc/core/extension';
import type { MockFactory } from './types.ts';

export type Method = (...args: unknown[]) => unknown;

/** Makes a mock function: a blank one, or one that calls `implementation`. */
export type Recorder = (implementation?: Method) => Method;

interface Host {
  process?: { getBuiltinModule?(id: 'node:test'): { mock?: { fn: Recorder } } | undefined };
}

/** Checks the `fn` option now. The result gives the recorder, or says that the option is missing. */
export function recorder(fn: MockFactory | undefined): () => Recorder {
  check(fn === undefined || typeof fn === 'function', '"fn" to be a function such as vi.fn', fn);
  let record: Recorder | undefined;
  return () => {
    record ??= fn && callable(fn as Recorder);
    if (record) return record;
    throw new ContainerError(
      'IOC_INVALID_ARGUMENT',
      "Mocks need your test runner's mock function. Use testing(app, { fn: vi.fn }), or jest.fn, or mock.fn of node:test.",
    );
  };
}

/** `mock.fn` of node:test is a method, and throws when it is called without its tracker. */
function callable(fn: Recorder): Recorder {
  try {
    fn();
    return fn;
  } catch (error) {
    const tracker = (globalThis as Host).process?.getBuiltinModule?.('node:test')?.mock;
    if (tracker?.fn !== fn) throw error;
    return fn.bind(tracker);
  }
}
