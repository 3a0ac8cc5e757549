import { taggedKeys } from '../registry/lookup.ts';
import type { Key, Tag } from '../types.ts';
import { asyncFailure } from './failure.ts';
import { frameFor, type Handle } from './handle.ts';
import { Pending } from './pending.ts';

/** The keys of a tag, once the deferred providers that announce it have loaded. */
export function loadTaggedKeys(handle: Handle, tag: Tag): Key[] {
  const at = frameFor(handle);
  if (handle.engine.root.deferrals?.tagGate(tag)?.(at) instanceof Pending) throw asyncFailure();
  return taggedKeys(handle.engine, tag);
}
