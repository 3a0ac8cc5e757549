import type { Graph, GraphEdge, GraphNode } from '@ioc/core/inspect';
import type { Direction, Links } from '../src/links.ts';

/** The nodes to draw, each with its place from left to right. */
export type Columns = ReadonlyMap<GraphNode, number>;

function distances(links: Links, starts: readonly GraphNode[], direction: Direction, limit: number) {
  const found = new Map(starts.map((node) => [node, 0]));
  // Grows while it is read.
  for (const [from, distance] of found) {
    if (distance >= limit) break;
    for (const { node } of links.of(from, direction)) if (!found.has(node)) found.set(node, distance + 1);
  }
  return found;
}

/** What needs a node on its left, and what it needs on its right. */
export function around(links: Links, node: GraphNode, steps: number): Columns {
  const left = [...distances(links, [node], 'neededBy', steps)].map(
    ([key, distance]) => [key, -distance] as const,
  );
  return new Map([...left, ...distances(links, [node], 'needs', steps)]);
}

/** Every node, starting from those that nothing needs. */
export function everything(links: Links, { nodes }: Graph): Columns {
  const tops = nodes.filter((node) => !links.of(node, 'neededBy').length);
  const reached = distances(links, tops, 'needs', Infinity);
  // A cycle may have no way in.
  return new Map(nodes.map((node) => [node, reached.get(node) ?? 0]));
}

/** An edge from the left of the focus to its right says nothing about the focus, and is left out. */
export function edgesWithin(links: Links, columns: Columns): GraphEdge[] {
  return [...columns].flatMap(([from, start]) =>
    links.of(from, 'needs').flatMap(({ node, edge }) => {
      const end = columns.get(node);
      return end === undefined || (start < 0 && end > 0) ? [] : [edge];
    }),
  );
}
