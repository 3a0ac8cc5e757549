import remapping from '@jridgewell/remapping';
import type { SourceMap } from '../wiring.ts';

/** A compiler's JavaScript, and its source map as JSON. */
export interface Emitted {
  code: string;
  map: string;
}

/** One map from the JavaScript back to the user's text, past what autowiring added. */
export function mapToSource({ map }: Emitted, wired: SourceMap | undefined, source: string) {
  const { version, names, mappings } = remapping(wired ? [map, JSON.stringify(wired)] : [map], () => null);
  return { version, names, mappings: String(mappings), sourcesContent: [source] };
}

export function withInlineMap(code: string, map: SourceMap): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
