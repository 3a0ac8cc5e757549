import { type Token, token } from '@ioc/core';
import { currentScope } from '@ioc/core/extension';
import { type Lease, leaseOf } from '../shared/lease.ts';

/** The standard `Request`. */
export type FetchRequest = Request;
/** The key of the current request. */
export const FetchRequest: Token<Request> = token('FetchRequest');

/** The lease of a `requestScope` further out. A request that is merely being served again has none. */
export function enclosingLease(request: Request): Lease | undefined {
  const lease = leaseOf(request);
  return lease?.open && lease.scope === currentScope() ? lease : undefined;
}

/** Workers and their like stop what outlives the response, unless their context is told of it. */
export function keepHostAlive(lease: Lease, context: unknown): boolean {
  const waiter = context as { waitUntil?(work: Promise<unknown>): void } | null | undefined;
  if (typeof waiter?.waitUntil !== 'function') return false;
  waiter.waitUntil(lease.ended());
  return true;
}
