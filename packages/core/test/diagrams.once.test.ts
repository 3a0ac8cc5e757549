import { Container, tagged } from '@ioc/core';
import { graph, toDot, toMermaid } from '@ioc/core/inspect';
import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import { service } from './support.ts';

const NAMES = [
  'plain',
  'say "hi"',
  'a"]; b -> c; d [label="',
  'a"] --> b["c',
  '[x] {y} (z) |w|',
  'two\nlines',
  'ends in \\',
  '\\N \\G \\l \\n',
  '<b>bold</b> &amp; #quot;',
  '`code` **bold** $$x$$',
  '%% comment',
  'end',
  'direction TB',
  'fa:fa-user',
  'naïve 名前',
  '',
];

/** A consumer of a factory through a tag, where the factory's key and the tag are both `name`. */
function graphNamed(name) {
  const app = new Container();
  app.bind(name, () => 1);
  app.tag(name, name);
  return graph(app, [service('Top', [tagged(name)])]);
}

const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>' };

const textOfSvg = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)</g)]
    .map(([, text]) => text)
    .join('\n')
    .replace(/&#?(\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCodePoint(name));

describe.each(NAMES)('the name %j stays text', (name) => {
  test('in what Graphviz draws', async () => {
    const svg = (await instance()).renderString(toDot(graphNamed(name)), { format: 'svg' });
    const drawn = svg.split(/class="(?:node|edge)"/).slice(1);
    const lines = (...parts) => parts.filter(Boolean).join('\n');
    expect(drawn.map(textOfSvg)).toEqual(['Top', lines(name, 'factory', `tagged ${name}`), `tagged ${name}`]);
  });

  test('in Mermaid, where a label holds only letters, digits, spaces, commas and entity codes', () => {
    const label = String.raw`"((?:[\p{L}\p{N} ,]|#\d+;|<br>)*)"`;
    const shape = String.raw`^flowchart LR\n +n0\[${label}\]\n +n1\{\{${label}\}\}\n +n0 -->\|${label}\| n1\n$`;
    const [, ...labels] = toMermaid(graphNamed(name)).match(new RegExp(shape, 'u'));
    const decode = (text) =>
      text.replaceAll('<br>', '\n').replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code));
    const texts = labels.map(decode);
    // Mermaid acts on these even inside quotes, so an invisible word joiner has to split them.
    for (const text of texts) expect(text).not.toMatch(/direction\s|\$\$|fa\w?:fa-|\\n/);
    expect(texts.map((text) => text.replaceAll('\u2060', ''))).toEqual([
      'Top',
      `${name}\nfactory\ntagged ${name}`,
      `tagged ${name}`,
    ]);
  });
});

test('an empty container gives empty diagrams', async () => {
  const empty = graph(new Container());
  expect((await instance()).render(toDot(empty)).status).toBe('success');
  expect(toMermaid(empty)).toBe('flowchart LR\n');
});

test('an empty name gives no empty label, which Mermaid cannot parse', () => {
  const app = new Container();
  app.bind('', service('Class'));
  expect(toMermaid(graph(app))).not.toContain('""');
});
