import type { Container } from '../container.ts';
import { ContainerError, type ErrorCode } from '../errors.ts';
import { concreteOf, isLevel, type Plan } from '../plans/plan.ts';
import { isReady } from '../plans/state/cell.ts';
import {
  cycleFailure,
  depthFailure,
  failure,
  MAX_DEPTH,
  scopeFailure,
  withPath,
} from '../plans/state/failure.ts';
import type { Key } from '../types.ts';
import { idleRules } from './idle-rules.ts';
import { effective, rootPlans } from './roots.ts';

/** What `make` would throw. */
export interface Problem {
  readonly code: ErrorCode;
  readonly path: readonly string[];
  readonly message: string;
}

/**
 * Finds missing bindings, cycles and captive lifetimes under `roots`, or under everything that is bound or
 * tagged. It constructs nothing, so it cannot see inside plain factories or deferred providers. In a strict
 * container it also finds contextual rules that match nothing.
 *
 * @example
 * for (const { message } of validate(app)) console.error(message);
 */
export function validate(container: Container, roots?: readonly Key[]): Problem[] {
  const walk = new Walk();
  for (const plan of rootPlans(container, roots)) walk.from(plan, []);
  // Grows while it is read.
  for (const [target, holder] of walk.lazies) walk.from(target, holder);
  return [...walk.problems, ...idleRules(container, roots && walk.keys())];
}

interface Visit {
  readonly plan: Plan;
  readonly deps: readonly Plan[];
  next: number;
  open: boolean;
  /** Constructors and factories on the longest path down from here. */
  height: number;
  tallest?: Visit;
  /** The next step towards a scoped key, if only transients lie between. */
  towardsScope?: Visit;
}

/** A depth-first walk that visits each plan once, on a stack of its own so that depth is no limit. */
class Walk {
  readonly problems: Problem[] = [];
  readonly lazies: [target: Plan, holder: Plan[]][] = [];
  readonly #visits = new Map<Plan, Visit>();
  readonly #stack: Visit[] = [];
  #prefix: readonly Plan[] = [];

  from(root: Plan, prefix: readonly Plan[]): void {
    this.#prefix = prefix;
    this.#enter(root);
    for (let top = this.#stack.at(-1); top; top = this.#stack.at(-1)) {
      const dep = top.deps[top.next++];
      if (dep) this.#enter(dep);
      else this.#leave(top);
    }
  }

  keys(): Set<Key | undefined> {
    return new Set([...this.#visits.keys()].map(({ key }) => key));
  }

  #enter(asked: Plan): void {
    const plan = effective(asked);
    const known = this.#visits.get(plan);
    if (known?.open) this.#report(cycleFailure(), [plan]);
    if (known) return;
    const visit: Visit = { plan, deps: this.#dependencies(plan), next: 0, open: true, height: 0 };
    this.#visits.set(plan, visit);
    this.#stack.push(visit);
  }

  #dependencies(plan: Plan): readonly Plan[] {
    if (isAnswered(plan)) return [];
    if (plan.kind === 'fault') this.#report(concreteOf(plan, 'fault')(), [plan]);
    if (plan.lazyTarget) {
      const holder = this.#stack.findLast((visit) => visit.plan.label !== undefined);
      this.lazies.push([plan.lazyTarget(), holder ? [holder.plan] : []]);
    }
    try {
      const deps = plan.engine.dependenciesOf(plan);
      // An instance is kept for each id because parameters will be passed.
      return this.#takesParameters(plan)
        ? deps.filter((dep) => dep.kind !== 'fault' || dep.role === 'own')
        : deps;
    } catch (error) {
      const reason = `Reading its dependencies threw ${error}`;
      this.#report(error instanceof ContainerError ? error : failure('IOC_UNRESOLVABLE', reason), [plan]);
      return [];
    }
  }

  #takesParameters(plan: Plan): boolean {
    const asker = this.#stack.at(-1)?.plan;
    return !!(plan.options?.by || (asker?.kind === 'link' && asker.options?.by));
  }

  #leave(visit: Visit): void {
    const { plan } = visit;
    for (const dep of new Set(visit.deps)) {
      const below = this.#visits.get(effective(dep));
      if (!below || (below.open && !isScoped(below.plan))) continue;
      if (below.height > (visit.tallest?.height ?? 0)) visit.tallest = below;
      if (!below.towardsScope && !isScoped(below.plan)) continue;
      if (plan.lifetime === 'singleton') this.#report(scopeFailure(plan), follow(below, 'towardsScope'));
      else if (plan.lifetime === 'transient') visit.towardsScope ??= below;
    }
    const own = isLevel(plan) && !isAnswered(plan) ? 1 : 0;
    visit.height = (visit.tallest?.height ?? 0) + own;
    visit.open = false;
    if (own && visit.height === MAX_DEPTH + 1) this.#report(depthFailure(), follow(visit.tallest, 'tallest'));
    this.#stack.pop();
  }

  #report(error: ContainerError, below: readonly Plan[]): void {
    const steps = [...this.#prefix, ...this.#stack.map(({ plan }) => plan), ...below];
    const { code, path, message } = withPath(error, steps);
    this.problems.push({ code, path, message });
  }
}

/** `make` would hand over something that exists, and look no further. */
const isAnswered = (plan: Plan): boolean =>
  !!(
    plan.given ||
    (isReady(plan.entry?.shelf?.[0]) && !plan.prepared) ||
    plan.engine.family.overrides?.find(plan.engine, plan.key)
  );

const isScoped = (plan: Plan): boolean => plan.lifetime === 'scoped' && !isAnswered(plan);

function follow(start: Visit | undefined, direction: 'towardsScope' | 'tallest'): Plan[] {
  const plans: Plan[] = [];
  for (let visit = start; visit; visit = visit[direction]) plans.push(visit.plan);
  return plans;
}
