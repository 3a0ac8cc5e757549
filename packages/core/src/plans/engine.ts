import { isObject } from '../keys.ts';
import type { Entry } from '../registry/entry.ts';
import { Registry } from '../registry/registry.ts';
import type { Container, Key } from '../types.ts';
import type { Family } from './family.ts';
import { link } from './link.ts';
import type { Plan } from './plan.ts';
import { draft } from './planner.ts';
import type { Cell } from './state/cell.ts';
import type { Belongings, Owner } from './state/disposal.ts';
import { stack } from './state/stack.ts';

export type EngineEntry = Entry<Cell, Engine>;

/** The state behind one container: its registry, the plans made of that, and the singletons that it owns. */
export class Engine extends Registry<Cell> implements Owner {
  declare front: Container;
  declare readonly family: Family;
  disposal?: Promise<void>;
  belongings?: Belongings;

  readonly #plans = new Map<Key, Plan>();
  /** Of classes and tokens that nothing binds, and of what `call` has called, which must stay collectable. */
  #weakPlans?: WeakMap<object, Plan>;
  #plannedAt = 0;

  constructor(family: Family, parent?: Engine) {
    super(parent);
    this.family = family;
  }

  /** Any change drops all plans. Planning is cheap, and no plan can then be out of date. */
  override changed(): void {
    super.changed();
    this.#dropPlans();
    // A new alias can put a key under an override.
    this.family.overrides?.reconsider();
    stack.disturbed = true;
  }

  /** The plan of a key. Unless `keepIfMissing`, asking for names that do not exist does not fill the cache. */
  planOf(key: Key, keepIfMissing?: boolean): Plan {
    if (this.parent !== undefined && this.#plannedAt !== this.version()) this.#dropPlans();
    return this.#plans.get(key) ?? this.#planAfresh(key, keepIfMissing);
  }

  /** The plans of a plan's dependencies. They are linked one level at a time, so planning never recurses. */
  dependenciesOf(plan: Plan): readonly Plan[] {
    return plan.isCurrent() ? (plan.deps as Plan[]) : link(plan);
  }

  weakPlans(): WeakMap<object, Plan> {
    this.#weakPlans ??= new WeakMap();
    return this.#weakPlans;
  }

  /** Whether the key has a binding, an instance or a deferred provider, or is an alias. */
  isBound(key: Key): boolean {
    return !!(this.find(key) || this.family.deferrals?.provides(key));
  }

  isDisposed(): boolean {
    return this.disposal !== undefined || !!this.parent?.isDisposed();
  }

  #planAfresh(key: Key, keepIfMissing?: boolean): Plan {
    const known = isObject(key) ? this.#weakPlans?.get(key) : undefined;
    if (known?.role === 'own') return known;
    const plan = draft(this, key);
    if (plan.lifetime === 'singleton' || this.find(key)) this.#plans.set(key, plan);
    else if (isObject(key)) this.weakPlans().set(key, plan);
    else if (keepIfMissing) this.#plans.set(key, plan);
    return plan;
  }

  #dropPlans(): void {
    if (this.#plans.size > 0) this.#plans.clear();
    this.#weakPlans = undefined;
    this.#plannedAt = this.version();
  }
}
