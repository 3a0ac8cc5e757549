import { relative } from 'node:path';

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** A file's path from the working directory, the same on every system. */
export const shown = (file: string): string => withSlashes(relative(process.cwd(), file));
