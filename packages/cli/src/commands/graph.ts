import { readFileSync } from 'node:fs';
import { type Graph, toDot, toMermaid } from '@ioc/core/inspect';
import { toJson } from '../terminal.ts';

const readPageFile = (name: string): string =>
  readFileSync(new URL(`../page/${name}`, import.meta.url), 'utf8');

function toHtml(graph: Graph): string {
  const parts: Record<string, string> = {
    style: `<style>${readPageFile('style.css')}</style>`,
    // With no `<` in it, no name can end the element.
    data: `<script type="application/json" id="data">${toJson(graph).replaceAll('<', '\\u003c')}</script>`,
    script: `<script>${readPageFile('main.global.js')}</script>`,
  };
  return readPageFile('index.html').replace(/<!-- (\w+) -->/g, (comment, name) => parts[name] ?? comment);
}

export const graphFormats = { mermaid: toMermaid, dot: toDot, json: toJson, html: toHtml };
