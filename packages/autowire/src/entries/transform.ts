import { resolve } from 'node:path';
import { LiveWiring } from '../live-wiring.ts';
import type { SourceMap } from '../source-map.ts';
import type { Result } from '../wiring.ts';

export type { Result, SourceMap };

const wiring = new LiveWiring({});

/**
 * Autowires one file, for a tool that has no plugin here. Give the result to the tool's TypeScript compiler.
 * The files that it imports are read from disk. Anything but TypeScript comes back as it is.
 *
 * @example
 * const { code, map, dependencies } = transform(readFileSync(file, 'utf8'), file);
 */
export function transform(code: string, file: string): Result {
  if (typeof code !== 'string' || typeof file !== 'string' || file === '') {
    throw new TypeError("transform() takes a file's text and then its path, both as strings.");
  }
  return wiring.wire(resolve(file), code);
}
