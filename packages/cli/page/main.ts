// The script of `ioc graph --format html`. Names reach the page only as text nodes and canvas labels.

import type { Graph, GraphNode } from '@ioc/core/inspect';
import { describeEdge, describeNode, Links } from '../src/links.ts';
import { around, everything } from './columns.ts';
import { colourNameOf, Drawing } from './drawing.ts';

const element = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;

const graph: Graph = JSON.parse(element('data').textContent);
const links = new Links(graph);
const byName = graph.nodes.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
const search = element<HTMLInputElement>('search');
const steps = element<HTMLSelectElement>('steps');
const drawing = new Drawing(element('drawing'), links, focusOn);

/** The focus lives in the address, so that Back and reloading work. */
function focusOn(id: string): void {
  location.hash = id;
}

function itemFor(node: GraphNode, note = ''): HTMLLIElement {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: node.name });
  button.dataset.colour = colourNameOf(node);
  button.addEventListener('click', () => focusOn(node.id));
  if (note) button.append(Object.assign(document.createElement('small'), { textContent: note }));
  const item = document.createElement('li');
  item.append(button);
  return item;
}

/** An exact name comes first, for Enter to pick. */
function matches(): GraphNode[] {
  const query = search.value.trim().toLowerCase();
  const isExact = ({ name }: GraphNode): number => Number(name.toLowerCase() === query);
  return byName
    .filter(({ name, aliases, tags }) =>
      [name, ...aliases, ...tags].some((text) => text.toLowerCase().includes(query)),
    )
    .sort((a, b) => isExact(b) - isExact(a));
}

function showMatches(): void {
  const found = matches();
  element('matches').textContent = `${found.length} of ${graph.nodes.length} keys`;
  element('keys').replaceChildren(...found.map((node) => itemFor(node)));
}

function showDetails(node: GraphNode): void {
  const listed = (title: string, names: readonly string[]) =>
    names.length ? [`${title}: ${names.join(', ')}`] : [];
  const facts = [describeNode(node), ...listed('Aliases', node.aliases), ...listed('Tags', node.tags)];
  element('name').textContent = node.name;
  element('facts').textContent = facts.join('\n');
  for (const direction of ['needs', 'neededBy'] as const) {
    const items = links.of(node, direction).map((link) => itemFor(link.node, describeEdge(link.edge)));
    element(direction).replaceChildren(...items);
  }
}

function showFocus(): void {
  const focus = graph.nodes.find(({ id }) => id === location.hash.slice(1));
  element('details').hidden = steps.disabled = !focus;
  if (focus) showDetails(focus);
  const columns = focus ? around(links, focus, Number(steps.value)) : everything(links, graph);
  drawing.show(columns, focus);
  element('shown').textContent = `${columns.size} drawn`;
}

search.addEventListener('input', showMatches);
search.addEventListener('keydown', ({ key }) => {
  const first = key === 'Enter' && matches()[0];
  if (first) focusOn(first.id);
});
steps.addEventListener('change', showFocus);
element('all').addEventListener('click', () => focusOn(''));
addEventListener('hashchange', showFocus);

showMatches();
showFocus();
