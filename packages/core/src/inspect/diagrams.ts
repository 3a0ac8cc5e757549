import { check } from '../errors.ts';
import type { Graph, GraphEdge, GraphNode } from './graph.ts';

/** A Mermaid flowchart. Factories are hexagons, and say so. */
export function toMermaid(graph: Graph): string {
  const idOf = safeIds(graph);
  // Everything but plain characters becomes an entity, so no name can be read as syntax, Markdown or HTML.
  // Mermaid looks for a few patterns after it has decoded those; an invisible word joiner breaks them up.
  const text = (line: string): string =>
    (line || '\u2060')
      .replace(/\$(?=\$)|:(?=fa)|\\(?=n)|direction/g, '$&\u2060')
      .replace(/[^\p{L}\p{N} ,]/gu, (character) => `#${character.codePointAt(0)};`);
  const nodes = graph.nodes.map((node) => {
    const label = `"${linesOf(node).map(text).join('<br>')}"`;
    return `  ${idOf(node.id)}${node.kind === 'factory' ? `{{${label}}}` : `[${label}]`}`;
  });
  const edges = graph.edges.map((edge) => {
    const label = labelOf(edge);
    const arrow = `${isDashed(edge) ? '-.->' : '-->'}${label ? `|"${text(label)}"|` : ''}`;
    return `  ${idOf(edge.from)} ${arrow} ${idOf(edge.to)}`;
  });
  return ['flowchart LR', ...nodes, ...edges, ''].join('\n');
}

/** A Graphviz digraph. Factories are hexagons, and say so. */
export function toDot(graph: Graph): string {
  const idOf = safeIds(graph);
  const text = (line: string): string =>
    line
      .replace(/["\\]/g, '\\$&')
      .replace(/&/g, '&amp;')
      .replace(/\r\n?|\n/g, '\\n')
      .replace(/\p{Cc}/gu, ' ');
  const nodes = graph.nodes.map((node) => {
    const shape = node.kind === 'factory' ? 'hexagon' : 'box';
    return `  ${idOf(node.id)} [label="${linesOf(node).map(text).join('\\n')}", shape=${shape}];`;
  });
  const edges = graph.edges.map((edge) => {
    const style = isDashed(edge) ? 'dashed' : 'solid';
    return `  ${idOf(edge.from)} -> ${idOf(edge.to)} [label="${text(labelOf(edge))}", style=${style}];`;
  });
  return ['digraph container {', '  rankdir=LR;', ...nodes, ...edges, '}', ''].join('\n');
}

/** A graph may have been stored or edited, so its ids are not trusted as syntax either. */
function safeIds(graph: Graph): (id: string) => string {
  check(Array.isArray(graph?.nodes) && Array.isArray(graph.edges), 'the result of graph()', graph);
  const indexes = new Map(graph.nodes.map(({ id }, index) => [id, index]));
  return (id) => {
    check(indexes.has(id), 'an edge between nodes of the graph', id);
    return `n${indexes.get(id)}`;
  };
}

function linesOf({ name, kind, lifetime, tags }: GraphNode): string[] {
  const facts = [lifetime === 'transient' ? '' : lifetime, kind === 'class' || kind === 'link' ? '' : kind];
  const details = [facts.filter(Boolean).join(' '), tags.length ? `tagged ${tags.join(', ')}` : ''];
  return [name, ...details.filter(Boolean)];
}

const labelOf = ({ kind, label }: GraphEdge): string =>
  kind === 'dependency' ? '' : label === undefined ? kind : `${kind} ${label}`;

const isDashed = ({ kind }: GraphEdge): boolean => kind === 'lazy' || kind === 'alias' || kind === 'binding';
