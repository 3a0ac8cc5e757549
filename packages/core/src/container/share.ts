import type { Container } from '../container.ts';
import { toUser } from '../pending.ts';
import { keylessSingleton } from '../plans/compose.ts';
import type { Engine, EngineEntry } from '../plans/engine.ts';
import type { Handle } from '../plans/state/context.ts';
import { Entry } from '../registry/entry.ts';
import type { Factory } from '../types.ts';
import { call } from './call.ts';
import { handleFor, resolve } from './resolve.ts';

/** A shared factory is a singleton with no key, so it is as safe under concurrency, scopes and swaps. */
export function shareFactory(
  home: Engine,
  factory: Factory,
  handleOf: (value: unknown) => Handle | undefined,
): Factory {
  let entry: EngineEntry | undefined;
  return (given: Container, params, context) => {
    const { engine, scope } = handleOf(given) ?? handleFor(home);
    entry ??= new Entry(engine);
    const once: Factory = (outsideScopes) => {
      const container = given && !scope ? given : outsideScopes;
      if (!('inject' in factory)) return factory(container, params, context);
      return toUser(call(handleOf(container) ?? handleFor(engine), factory, params, true));
    };
    return toUser(resolve(handleFor(engine), keylessSingleton(entry, once), undefined, true));
  };
}
