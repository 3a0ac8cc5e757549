import type { Container } from '../container.ts';
import { keylessSingleton } from '../plan/plan.ts';
import { type Engine, Entry } from '../registry/engine.ts';
import type { Factory } from '../types.ts';
import { createHandle, frameFor, type Handle } from './handle.ts';
import { toUser } from './pending.ts';
import { resolve } from './resolve.ts';

/** A shared factory is a singleton with no key, so it is as safe under concurrency, scopes and swaps. */
export function shareFactory(
  home: Engine,
  factory: Factory,
  handleOf: (value: unknown) => Handle | undefined,
): Factory {
  let entry: Entry | undefined;
  return (given: Container, params, context) => {
    const { engine, scope } = handleOf(given) ?? createHandle(home);
    entry ??= new Entry(engine);
    const once: Factory = (outsideScopes) =>
      factory(given && !scope ? given : outsideScopes, params, context);
    const plan = keylessSingleton(entry, once);
    return toUser(resolve(plan, frameFor(createHandle(engine)), undefined, true));
  };
}
