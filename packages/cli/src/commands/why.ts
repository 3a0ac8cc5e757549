import type { Graph, GraphEdge, GraphNode } from '@ioc/core/inspect';
import { Failure } from '../failure.ts';
import { type Direction, describeEdge, describeNode, Links } from '../links.ts';
import { paint, printable } from '../terminal.ts';

/** A line of one of the trees of `ioc why`. */
export interface Branch extends GraphNode {
  /** 1 for a direct neighbour. Its own branches follow it, one deeper. */
  readonly depth: number;
  /** How it is joined to the key above it. */
  readonly via: Pick<GraphEdge, 'kind' | 'label'>;
  /** Its own branches are left out, because they stand earlier in the tree. */
  readonly repeated: boolean;
}

/** An item of `ioc why --json`. There is one for each key of that name. */
export interface Explanation extends GraphNode {
  readonly needs: readonly Branch[];
  readonly neededBy: readonly Branch[];
}

export function explain(graph: Graph, name: string): Explanation[] {
  const links = new Links(graph);
  const named = graph.nodes.filter((node) => node.name === name);
  if (!named.length) throw unknownName(graph, name);
  return named.map((node) => ({
    ...node,
    needs: treeOf(links, node, 'needs'),
    neededBy: treeOf(links, node, 'neededBy'),
  }));
}

/** Follows each key once, which ends cycles and keeps the tree no larger than the graph. */
function treeOf(links: Links, root: GraphNode, direction: Direction): Branch[] {
  const below = (parent: GraphNode, depth: number) =>
    links
      .of(parent, direction)
      .map((link) => ({ ...link, depth }))
      .reverse();
  const tree: Branch[] = [];
  const followed = new Set([root]);
  const waiting = below(root, 1);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, edge, depth } = next;
    const branches = below(node, depth + 1);
    const repeated = followed.has(node) && branches.length > 0;
    tree.push({ ...node, depth, via: { kind: edge.kind, label: edge.label }, repeated });
    followed.add(node);
    if (!repeated) waiting.push(...branches);
  }
  return tree;
}

function unknownName({ nodes }: Graph, name: string): Failure {
  const similar = nodes
    .map((node) => node.name)
    .filter((other) => other.toLowerCase().includes(name.toLowerCase()));
  const advice = similar.length
    ? `Did you mean ${[...new Set(similar)].slice(0, 5).join(', ')}?`
    : 'A class is seen only if it is bound, tagged or injected.';
  return new Failure(printable(`No key is named "${name}". ${advice}`));
}

export function formatExplanations(explanations: readonly Explanation[]): string {
  const section = (title: string, branches: readonly Branch[]): string =>
    branches.length ? [title, ...linesOf(branches)].join('\n') : `${title} nothing that can be seen`;
  return explanations
    .flatMap((key) => [
      `${paint('bold', printable(key.name))} (${describeNode(key)})`,
      section('Needs', key.needs),
      section('Needed by', key.neededBy),
    ])
    .join('\n\n');
}

/** Works upwards, because the lines to the left of a key depend on what comes after it. */
function linesOf(tree: readonly Branch[]): string[] {
  let continuesAt: boolean[] = [];
  const lines = tree.toReversed().map((branch) => {
    const above = Array.from({ length: branch.depth - 1 }, (_, level) => continuesAt[level] ?? false);
    const fork = continuesAt[above.length] ? '├─ ' : '└─ ';
    continuesAt = [...above, true];
    return above.map((continues) => (continues ? '│  ' : '   ')).join('') + fork + labelOf(branch);
  });
  return lines.reverse();
}

function labelOf(branch: Branch): string {
  const facts = new Set([describeNode(branch), describeEdge(branch.via), branch.repeated ? 'see above' : '']);
  const note = printable(`(${[...facts].filter(Boolean).join(', ')})`);
  return `${printable(branch.name)} ${paint(branch.kind === 'missing' ? 'red' : 'dim', note)}`;
}
