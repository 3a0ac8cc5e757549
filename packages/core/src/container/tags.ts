import { Pending } from '../pending.ts';
import type { Handle } from '../plans/state/context.ts';
import { asyncFailure } from '../plans/state/failure.ts';
import type { Key, Tag } from '../types.ts';
import { within } from './resolve.ts';

/** The keys of a tag, once the deferred providers that announce it have loaded. */
export function loadTaggedKeys(handle: Handle, tag: Tag): Key[] {
  const { engine } = handle;
  if (within(handle, (at) => engine.family.deferrals?.tagGate(tag)?.(at)) instanceof Pending)
    throw asyncFailure();
  return engine.taggedKeys(tag);
}
