import type { Container } from '../container.ts';
import { nameOf } from '../keys.ts';
import type { Need } from '../needs.ts';
import type { Engine } from '../plans/engine.ts';
import { forwards, type Plan } from '../plans/plan.ts';
import type { Key, Lifetime } from '../types.ts';
import { effective, rootPlans } from './roots.ts';

/** A key, or the factory or value that a contextual rule gives. */
export interface GraphNode {
  /** Unique in its graph, which a name need not be. */
  readonly id: string;
  readonly name: string;
  /** `link` is bound to another key. What a `deferred` key needs cannot be seen, nor a `factory` unless `injected`. */
  readonly kind:
    | 'class'
    | 'factory'
    | 'link'
    | 'alias'
    | 'value'
    | 'instance'
    | 'supplied'
    | 'deferred'
    | 'container'
    | 'missing';
  readonly lifetime: Lifetime;
  readonly aliases: readonly string[];
  readonly tags: readonly string[];
}

/** An arrow from a node to one that it needs. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: 'dependency' | 'binding' | 'alias' | 'lazy' | 'tagged' | 'contextual';
  /** For `tagged`, the tag; for `contextual`, what was needed. */
  readonly label?: string;
}

/** Plain data, fit for `JSON.stringify`. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

type Relation = Pick<GraphEdge, 'kind' | 'label'>;

/** The dependency graph under `roots`, or of everything that is bound or tagged. It constructs nothing. */
export function graph(container: Container, roots?: readonly Key[]): Graph {
  const ids = new Map<Plan, string>();
  const edges: GraphEdge[] = [];
  const idOf = (plan: Plan): string => {
    const id = ids.get(plan) ?? `n${ids.size}`;
    ids.set(plan, id);
    return id;
  };

  // Lists, tags and the like are not nodes: the edge goes through them, to the keys.
  const connect = (from: string, plan: Plan, relation: Relation): void => {
    if (isNode(plan)) edges.push({ from, to: idOf(effective(plan)), ...relation });
    else if (plan.lazyTarget) {
      const target = plan.lazyTarget();
      connect(
        from,
        target,
        target.role === 'contextual' ? { kind: 'lazy', label: nameOf(target.key ?? '') } : { kind: 'lazy' },
      );
    } else for (const dep of dependencies(plan)) connect(from, dep, relation);
  };

  const plans = rootPlans(container, roots);
  for (const plan of plans) idOf(effective(plan));
  // Grows while it is read.
  for (const [plan, id] of ids) {
    for (const [index, dep] of dependencies(plan).entries())
      connect(id, dep, relationOf(plan, dep, plan.needs?.[index]));
  }

  const names = plans[0] && namesIn(plans[0].engine);
  const nodes = [...ids].map(([plan, id]): GraphNode => {
    const { aliases = [], tags = [] } =
      (plan.role === 'own' && plan.key !== undefined && names?.get(plan.key)) || {};
    const name = nameOf(plan.label ?? plan.key ?? `(${plan.kind})`);
    const lifetime = plan.given && plan.lifetime !== 'scoped' ? 'singleton' : plan.lifetime;
    return {
      id,
      name,
      kind: kindOf(plan),
      lifetime,
      aliases: [...new Set(aliases)],
      tags: [...new Set(tags)],
    };
  });
  return { nodes, edges };
}

const isNode = (plan: Plan): boolean =>
  plan.role === 'own' ||
  plan.kind === 'factory' ||
  plan.kind === 'injected' ||
  (plan.kind === 'value' && plan.role === 'contextual');

function dependencies(plan: Plan): readonly Plan[] {
  try {
    return plan.given ? [] : plan.engine.dependenciesOf(plan);
  } catch {
    // A class that does not declare its dependencies has none to draw. `validate` reports it.
    return [];
  }
}

function relationOf(plan: Plan, dep: Plan, need: Need | undefined): Relation {
  if (forwards(plan)) return { kind: plan.kind === 'alias' ? 'alias' : 'binding' };
  if (dep.role === 'contextual') return { kind: 'contextual', label: nameOf(dep.key ?? `$${need?.name}`) };
  return need?.kind === 'tagged' ? { kind: 'tagged', label: nameOf(need.key ?? '') } : { kind: 'dependency' };
}

function kindOf({ given, kind }: Plan): GraphNode['kind'] {
  if (given) return 'instance';
  if (kind === 'injected') return 'factory';
  return kind === 'fault' ? 'missing' : kind === 'derived' ? 'container' : kind;
}

function namesIn(engine: Engine): Map<Key, { aliases: string[]; tags: string[] }> {
  const names = new Map<Key, { aliases: string[]; tags: string[] }>();
  const namesOf = (name: Key) => {
    const key = engine.canonical(name);
    const found = names.get(key) ?? { aliases: [], tags: [] };
    names.set(key, found);
    return found;
  };
  for (const { entries, tags } of engine.lineage) {
    for (const name of entries.keys())
      if (engine.canonical(name) !== name) namesOf(name).aliases.push(nameOf(name));
    for (const [tag, keys] of tags ?? []) for (const key of keys) namesOf(key).tags.push(nameOf(tag));
  }
  return names;
}
