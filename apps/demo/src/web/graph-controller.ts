import type { Container } from '@ioc/core';
import { type GraphNode, graph, toDot } from '@ioc/core/inspect';

/** What every application binds. Drawing those that nothing needs would only add clutter. */
const isBuiltIn = ({ name }: GraphNode): boolean =>
  ['app', 'Application', 'Config', 'env'].includes(name) || name.startsWith('path.');

export class GraphController {
  constructor(private readonly container: Container) {}

  /** The container as it is now, in Graphviz's language. */
  show(): string {
    const whole = graph(this.container);
    const needed = new Set(whole.edges.map((edge) => edge.to));
    const nodes = whole.nodes.filter((node) => needed.has(node.id) || !isBuiltIn(node));
    const drawn = new Set(nodes.map((node) => node.id));
    const edges = whole.edges.filter((edge) => drawn.has(edge.from) && drawn.has(edge.to));
    return toDot({ nodes, edges });
  }
}
