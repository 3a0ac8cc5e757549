import type MagicString from 'magic-string';

/** A loader that checks types may reject a path that ends in `.ts`. The comment covers the line below it. */
const UNCHECKED = '; /* @ts-ignore */';

/**
 * Adds imports after one of the file's own, so that those load in the order they always did. They go at the start
 * of the next line; false if code is in between, and they stay on the same one.
 */
export function addImports(output: MagicString, position: number, imports: string): boolean {
  const restOfLine = /^[ \t]*(?:\/\/.*)?\r?\n/.exec(output.original.slice(position))?.[0] ?? '';
  output.appendLeft(position, restOfLine ? UNCHECKED : ';');
  output.appendLeft(position + restOfLine.length, imports);
  return restOfLine !== '';
}

/** Only for ts-loader, which follows source maps: the lines below each of these places move. */
export function breakLinesForTypeCheck(output: MagicString, midLine: number[] = []): void {
  for (const position of midLine) output.prependLeft(position, `${UNCHECKED}\n`);
}
