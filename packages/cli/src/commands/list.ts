import type { GraphNode } from '@ioc/core/inspect';
import { Links } from '../links.ts';
import type { Wiring } from '../load/wiring.ts';
import { table } from '../terminal.ts';

/** An item of `ioc list --json`. */
export interface Binding extends Omit<GraphNode, 'id'> {
  /** The class that is constructed or the key that it is bound to. `null` for any other kind. */
  readonly concrete: string | null;
}

export function listBindings({ graph, registered }: Wiring, tag: string | undefined): Binding[] {
  const links = new Links(graph);
  const ids = new Set(registered);
  const concreteOf = (node: GraphNode): string | null => {
    if (node.kind === 'class') return node.name;
    return node.kind === 'link' ? (links.of(node, 'needs')[0]?.node.name ?? null) : null;
  };
  // An alias is listed with its key, which then counts even if nothing else is registered for it.
  return graph.nodes
    .filter(({ id, kind, aliases }) => kind !== 'alias' && (ids.has(id) || aliases.length > 0))
    .filter(({ tags }) => tag === undefined || tags.includes(tag))
    .map((node) => {
      const { name, kind, lifetime, aliases, tags } = node;
      return { name, kind, lifetime, concrete: concreteOf(node), aliases, tags };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function formatBindings(bindings: readonly Binding[]): string {
  if (!bindings.length) return 'No bindings.';
  const rows = bindings.map(({ name, kind, lifetime, concrete, aliases, tags }) => [
    name,
    kind === 'deferred' || kind === 'missing' ? '' : lifetime,
    concrete ?? `(${kind})`,
    aliases.join(', '),
    tags.join(', '),
  ]);
  return table(['Key', 'Lifetime', 'Concrete', 'Aliases', 'Tags'], rows);
}
