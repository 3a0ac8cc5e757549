import type { Graph, GraphEdge, GraphNode } from '@ioc/core/inspect';

export type Direction = 'needs' | 'neededBy';

/** An edge, and the node at its other end. */
export interface Link {
  readonly edge: GraphEdge;
  readonly node: GraphNode;
}

/** A graph's edges, looked up by node. The commands and the HTML page share it. */
export class Links {
  readonly #links = { needs: new Map<GraphNode, Link[]>(), neededBy: new Map<GraphNode, Link[]>() };

  constructor({ nodes, edges }: Graph) {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    for (const node of nodes) {
      this.#links.needs.set(node, []);
      this.#links.neededBy.set(node, []);
    }
    for (const edge of edges) {
      const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
      if (!from || !to) continue;
      this.#links.needs.get(from)?.push({ edge, node: to });
      this.#links.neededBy.get(to)?.push({ edge, node: from });
    }
  }

  of(node: GraphNode, direction: Direction): readonly Link[] {
    return this.#links[direction].get(node) ?? [];
  }
}

/** Empty for an ordinary dependency. */
export const describeEdge = ({ kind, label }: Pick<GraphEdge, 'kind' | 'label'>): string =>
  kind === 'dependency' ? '' : [kind, label].filter(Boolean).join(' ');

/** Such as `singleton factory`. A key that is missing, or only another name, has no lifetime of its own. */
export const describeNode = ({ kind, lifetime }: Pick<GraphNode, 'kind' | 'lifetime'>): string =>
  ['missing', 'alias', 'deferred', 'container'].includes(kind) ? kind : `${lifetime} ${kind}`;
