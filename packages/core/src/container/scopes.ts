import { ContainerError } from '../errors.ts';
import { nameOf } from '../keys.ts';
import type { Engine } from '../plans/engine.ts';
import type { Plan } from '../plans/plan.ts';
import type { Cell } from '../plans/state/cell.ts';
import { type Handle, type ScopeStore, scopeOf, storage } from '../plans/state/context.ts';
import { checkOpen } from '../plans/state/disposal.ts';
import { givenCell } from '../plans/state/ownership.ts';
import { slotOf } from '../plans/wrappers/lifetime.ts';
import { declaredLifetime } from '../registry/binding.ts';
import type { DisposeOptions, Key } from '../types.ts';
import { mistake } from './mistake.ts';
import { contextFor, within } from './resolve.ts';

// The values that scopes are given.

/** `supply` for what each request does: gives a scope the value of one of its container's scoped keys, which it will not dispose. */
export function supplyPlainly({ engine, scope }: Handle, key: Key, value: unknown): boolean {
  if (scope === undefined || scope.disposal !== undefined || engine.isDisposed()) return false;
  const entry = engine.entries.get(key);
  if (entry?.slot === undefined || entry.binding === undefined || entry.binding.options) return false;
  scope.shelf[entry.slot] = givenCell(scope, value, engine.family.swaps);
  return true;
}

/** Gives the current scope its value for a scoped key. False if the value is not a scope's business. */
export function supply(handle: Handle, key: Key, value: unknown, options?: DisposeOptions): boolean {
  const { engine } = handle;
  const at = contextFor(handle);
  const scope = scopeOf(engine, at);
  if (!scope) checkDefault(engine, key);
  const plan = scope && scopedPlan(handle, key);
  if (!scope || !plan) return false;
  checkOpen(scope, at);
  const option = options?.dispose ?? (plan.kind === 'supplied' ? plan.options?.dispose : undefined);
  scope.shelf[slotOf(plan)] = givenCell(scope, value, engine.family.swaps, option);
  return true;
}

/** With no scope, the value of a scoped key becomes that of every later request. */
function checkDefault(engine: Engine, name: Key): void {
  const { family } = engine;
  if (!family.hasOpenedScopes && !family.strict) return;
  const key = engine.canonical(name);
  if ((engine.bindingEntry(key)?.binding?.lifetime ?? declaredLifetime(key)) !== 'scoped') return;
  const message = `${nameOf(key)} is scoped and no scope is running, so every later scope would get this value. Use scope.instance() or scope.run(); for a default, give scoped() a factory.`;
  if (family.strict || (!storage && family.callsInFlight > 0))
    throw new ContainerError('IOC_SCOPE', message, [nameOf(key)]);
  mistake(family, message, key);
}

export function forgetScoped(handle: Handle, key: Key): boolean {
  const scope = runningScope(handle);
  const plan = scope && scopedPlan(handle, key);
  if (scope && plan) scope.shelf[slotOf(plan)] = undefined;
  return !!plan;
}

/** What the current scope holds for a key. */
export const scopedCell = (handle: Handle, key: Key): Cell | undefined =>
  runningScope(handle)?.shelf[handle.engine.planOf(key).entry?.slot ?? -1];

const runningScope = (handle: Handle): ScopeStore | undefined =>
  within(handle, (at) => scopeOf(handle.engine, at));

function scopedPlan(handle: Handle, key: Key): Plan | undefined {
  const { engine } = handle;
  // Only its provider knows whether a deferred key is scoped, and a wrong guess would share one request's value.
  if (engine.planOf(engine.canonical(key)).kind === 'deferred')
    within(handle, (at) => engine.family.deferrals?.keyGate(engine.canonical(key))?.(at));
  const plan = engine.planOf(engine.canonical(key));
  if (plan.lifetime === 'scoped') return plan;
  if (!handle.scope) return undefined;
  const name = nameOf(key);
  const hint = engine.family.unbooted?.hint ?? ` Call scoped(${name}) on the container first.`;
  throw new ContainerError('IOC_INVALID_ARGUMENT', `${name} is not scoped.${hint}`, [name]);
}
