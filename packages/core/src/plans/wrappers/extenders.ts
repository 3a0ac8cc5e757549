import { after, awaited } from '../../pending.ts';
import type { Extender } from '../../types.ts';
import type { Run } from '../plan.ts';
import type { Build } from '../state/build.ts';
import { callBack } from './factory.ts';

/** Takes each new value through a key's extenders, in order. */
export const withExtenders =
  (extenders: readonly Extender[], create: Run): Run =>
  (at, params, wait, asker) => {
    let result = create(at, params, wait, asker);
    for (const extender of extenders)
      result = after(result, (value) => extend(at as Build, wait, extender, value));
    return result;
  };

export function extend(build: Build, wait: boolean, extender: Extender, value: unknown): unknown {
  // The value is disposed even if its extender throws.
  build.adopt(value);
  const extended = callBack(build, wait, extender, [value]);
  return extended === value ? value : awaited(extended);
}
