import dagre from '@dagrejs/dagre';
import type { GraphEdge, GraphNode } from '@ioc/core/inspect';
import { describeEdge } from '../src/links.ts';
import type { Columns } from './columns.ts';

type Positions = Record<string, { x: number; y: number }>;

export const NODE_HEIGHT = 30;
const LONGEST_LABEL = 26;
const LETTER_WIDTH = 8;
const CELL = { width: 240, height: 50 };

export function labelOf({ name }: GraphNode): string {
  const letters = [...name];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
}

export const widthOf = (node: GraphNode): number => 24 + labelOf(node).length * LETTER_WIDTH;

/** Layers from left to right, with few edges crossing. */
export function untangledPositions(nodes: readonly GraphNode[], edges: readonly GraphEdge[]): Positions {
  const graph = new dagre.graphlib.Graph().setGraph({ rankdir: 'LR', nodesep: 24, edgesep: 4, ranksep: 40 });
  for (const node of nodes) graph.setNode(node.id, { width: widthOf(node), height: NODE_HEIGHT });
  for (const edge of edges) {
    graph.setEdge(edge.from, edge.to, {
      width: describeEdge(edge).length * LETTER_WIDTH,
      height: 1,
      labelpos: 'c',
    });
  }
  dagre.layout(graph);
  return Object.fromEntries(nodes.map(({ id }) => [id, graph.node(id)]));
}

/** A grid in the order of the columns. It takes no time at any size, and no two nodes overlap. */
export function gridPositions(columns: Columns): Positions {
  const rows = Math.ceil(Math.sqrt((columns.size * CELL.width) / CELL.height));
  const ordered = [...columns].sort(([, a], [, b]) => a - b);
  return Object.fromEntries(
    ordered.map(([{ id }], index) => [
      id,
      { x: Math.floor(index / rows) * CELL.width, y: (index % rows) * CELL.height },
    ]),
  );
}
