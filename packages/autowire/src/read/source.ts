import { readFileSync } from 'node:fs';

/** File systems stamp files with a clock that lags the process's by a few milliseconds. */
export const CLOCK_LAG_MS = 50;

/** A file's text as tsc reads it: UTF-16 if a byte-order mark says so, and otherwise UTF-8. The mark is dropped. */
export function readSource(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    const wholeUnits = bytes.subarray(2, bytes.length - (bytes.length % 2));
    return wholeUnits.swap16().toString('utf16le');
  }
  return bytes.toString('utf8').replace(/^\uFEFF/, '');
}
