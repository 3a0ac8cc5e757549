import { Container, ContainerError, type Key } from '@ioc/core';
import {
  check,
  type DependencyInfo,
  dependenciesOf,
  isKey,
  isOverridden,
  keysTagged,
  nameOf,
} from '@ioc/core/extension';
import { createMock } from './doubles.ts';
import type { Recorder } from './recorder.ts';
import { requireKey } from './target.ts';
import type { Swap } from './types.ts';

type Subject = new (...args: never) => unknown;

/** The mocks are swapped into a child container, so `lazy` finds them later and the application never does. */
export function buildUnit(
  container: Container,
  subject: unknown,
  params: object | undefined,
  record: Recorder,
  place: (key: Key, value: unknown, where: Container) => Swap,
): { subject: unknown; mockOf(dependency: unknown): unknown } {
  check(isSubject(subject), 'a class', subject);
  const child = container.createChild();
  const keys = dependenciesOf(subject)
    .filter(({ name }) => name === undefined || !Object.hasOwn(params ?? {}, name))
    .flatMap((dependency) => keysOf(child, dependency));

  const mocks = new Map<Key, unknown>();
  const swaps: Swap[] = [];
  for (const key of new Set(keys.map((name) => child.getAlias(name)))) {
    if (!isOverridden(child, key)) swaps.push(place(key, createMock(key, {}, record), child));
    mocks.set(key, child.make(key));
  }

  function mockOf(dependency: unknown): unknown {
    const key = child.getAlias(requireKey(dependency));
    if (mocks.has(key)) return mocks.get(key);
    const known = [...mocks.keys()].map(nameOf).join(', ') || 'none';
    throw new ContainerError(
      'IOC_INVALID_ARGUMENT',
      `${nameOf(key)} is not a mocked dependency of ${nameOf(subject as Subject)}. Those are: ${known}.`,
      [nameOf(key)],
    );
  }

  try {
    return { subject: child.build(subject, params), mockOf };
  } catch (error) {
    for (const swap of swaps) swap.restore();
    throw error;
  }
}

const isSubject = (value: unknown): value is Subject => typeof value === 'function' && isKey(value);

/** Named values and configuration are data, and the container is how the subject reaches the mocks. */
function keysOf(container: Container, { kind, key }: DependencyInfo): Key[] {
  if (kind === 'tagged') return keysTagged(container, key);
  return key === undefined || key === Container || kind === 'config' ? [] : [key];
}
