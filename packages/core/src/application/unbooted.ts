import { mistake } from '../container/mistake.ts';
import { isFunction, nameOf } from '../keys.ts';
import type { Engine } from '../plans/engine.ts';
import type { Unbooted } from '../plans/family.ts';
import { failure } from '../plans/state/failure.ts';

const HINT = ' The providers have not registered yet. Call await app.boot() first.';

/** What making does until an application's listed providers have registered. */
export const unbooted = (engine: Engine, register: () => void): Unbooted => ({
  hint: HINT,
  register,
  keyGate(key) {
    const { family } = engine;
    const entry = engine.find(key);
    // A provider reads these, such as the configuration, while it is constructed and registers.
    if (entry?.given || entry?.binding?.kind === 'alias') return undefined;
    if (family.strict)
      return () => {
        throw failure('IOC_UNRESOLVABLE', HINT.trim());
      };
    // It would be constructed as a transient, though a provider may mean it to be a singleton.
    const isSilent = isFunction(key) && !entry;
    return isSilent
      ? () => mistake(family, `${nameOf(key)} was made without its providers.${HINT}`, HINT)
      : undefined;
  },
});
