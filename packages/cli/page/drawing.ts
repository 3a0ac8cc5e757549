import type { GraphNode } from '@ioc/core/inspect';
import cytoscape from 'cytoscape';
import { describeEdge, type Links } from '../src/links.ts';
import { type Columns, edgesWithin } from './columns.ts';
import { gridPositions, labelOf, NODE_HEIGHT, untangledPositions, widthOf } from './layout.ts';

/** Above this many nodes and edges, untangling them would freeze the page. */
const MOST_TO_UNTANGLE = 400;

const colour = (name: string): string => getComputedStyle(document.body).getPropertyValue(`--${name}`);

export const colourNameOf = ({ kind, lifetime }: GraphNode): string => (kind === 'missing' ? kind : lifetime);

const stylesheet = (): cytoscape.StylesheetJson => [
  {
    selector: 'node',
    style: {
      label: 'data(label)',
      width: 'data(width)',
      height: NODE_HEIGHT,
      shape: 'round-rectangle',
      color: colour('ink'),
      'background-color': 'data(fill)',
      'border-width': 1,
      'border-color': colour('muted'),
      'font-size': 14,
      'min-zoomed-font-size': 5,
      'text-valign': 'center',
    },
  },
  { selector: 'node[kind = "factory"]', style: { shape: 'cut-rectangle' } },
  { selector: 'node[?focused]', style: { 'border-width': 3, 'border-color': colour('accent') } },
  { selector: 'edge', style: { width: 1, 'line-color': colour('rule'), 'curve-style': 'haystack' } },
  {
    selector: 'edge[?detailed]',
    style: {
      label: 'data(label)',
      color: colour('muted'),
      'font-size': 11,
      'text-background-color': 'white',
      'text-background-opacity': 1,
      'curve-style': 'bezier',
      'line-color': colour('muted'),
      'target-arrow-color': colour('muted'),
      'target-arrow-shape': 'triangle',
    },
  },
  { selector: 'edge[?detailed][?indirect]', style: { 'line-style': 'dashed' } },
];

/** The picture of some of the graph's nodes, which pans and zooms. */
export class Drawing {
  readonly #links: Links;
  readonly #canvas: cytoscape.Core;

  constructor(container: HTMLElement, links: Links, onPick: (id: string) => void) {
    this.#links = links;
    this.#canvas = cytoscape({
      container,
      style: stylesheet(),
      minZoom: 0.02,
      maxZoom: 1.3,
      autounselectify: true,
      textureOnViewport: true,
    });
    this.#canvas.on('tap', 'node', ({ target }) => onPick(target.id()));
  }

  show(columns: Columns, focus: GraphNode | undefined): void {
    const nodes = [...columns.keys()];
    const edges = edgesWithin(this.#links, columns);
    const detailed = nodes.length + edges.length <= MOST_TO_UNTANGLE;

    this.#canvas.elements().remove();
    this.#canvas.add([
      ...nodes.map((node) => ({ data: { ...lookOf(node), id: node.id, focused: node === focus } })),
      ...edges.map((edge) => {
        const indirect = ['lazy', 'alias', 'binding'].includes(edge.kind);
        return {
          data: { source: edge.from, target: edge.to, label: describeEdge(edge), indirect, detailed },
        };
      }),
    ]);
    const positions = detailed ? untangledPositions(nodes, edges) : gridPositions(columns);
    this.#canvas.resize();
    this.#canvas.layout({ name: 'preset', positions }).run();
  }
}

const lookOf = (node: GraphNode) => ({
  label: labelOf(node),
  width: widthOf(node),
  kind: node.kind,
  fill: colour(colourNameOf(node)),
});
