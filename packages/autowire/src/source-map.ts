import remapping from '@jridgewell/remapping';
import type MagicString from 'magic-string';
import { type DecodedSourceMap, SourceMap as Encoder, type SourceMapSegment } from 'magic-string';

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A compiler's JavaScript, and its source map as JSON. */
export interface Emitted {
  code: string;
  map: string;
}

/** Says of the added code that it has no source, so that a report of coverage does not count it. */
export function mapOf(output: MagicString, file: string): SourceMap {
  const decoded = output.generateDecodedMap({ hires: 'boundary' });
  const lines = output.original.split('\n');
  const wiredLines = output.toString().split('\n');
  decoded.mappings = decoded.mappings.map((segments, line) =>
    segments.flatMap((segment, index): SourceMapSegment[] => {
      const [column, , , sourceColumn = 0] = segment;
      const [nextColumn = wiredLines[line]?.length ?? 0, , , nextSourceColumn = lines[line]?.length ?? 0] =
        segments[index + 1] ?? [];
      const end = column + nextSourceColumn - sourceColumn;
      // One column on, because a compiler marks the end of a node at the column after it.
      return end + 1 < nextColumn ? [segment, [end + 1]] : [segment];
    }),
  );
  const { version, names, mappings } = new Encoder(decoded);
  return { version, sources: [file], sourcesContent: [output.original], names, mappings };
}

/** One map from the JavaScript back to the user's text, past what autowiring added. */
export function mapToSource(
  { map }: Emitted,
  wired: SourceMap | undefined,
  file: string,
  source: string,
): SourceMap {
  const decode = (maps: string[]) => remapping(maps, () => null, { decodedMappings: true });
  const own = decode([map]);
  const traced = wired ? decode([map, JSON.stringify(wired)]) : own;
  // Compilers give a statement its own line. One that starts in added code would still end at the user's next token.
  const lines = (traced.mappings as SourceMapSegment[][]).map((segments, line) =>
    segments[0]?.[0] === own.mappings[line]?.[0]?.[0] ? segments : [],
  );
  const { version, names, mappings } = new Encoder({ ...traced, mappings: lines } as DecodedSourceMap);
  return { version, sources: [file], sourcesContent: [source], names, mappings };
}

export function withInlineMap(code: string, map: SourceMap): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  // In parts, or a tool that reads this file would take the comment for this file's own.
  return [`${code}\n//#`, `sourceMappingURL=data:application/json;base64,${encoded}\n`].join(' ');
}
