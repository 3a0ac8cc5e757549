// A file that is not safe to import early lists its classes and tokens in a global table when the program
// loads it. Files that name them only as types look there, and import nothing.

import { shown } from './paths.ts';
import type { Project } from './project/project.ts';

const TABLE = '((globalThis as any)[globalThis.Symbol.for("ioc.exports")] ??= {})';

function entry(project: Project, file: string, name: string): string {
  return `${TABLE}[${JSON.stringify(`${project.resolver.manifestOf(file).name ?? ''}:${shown(file)}#${name}`)}]`;
}

/** A statement. The value is read late, so it can stand before the declaration. */
export function publishExport(project: Project, file: string, name: string, value: string): string {
  return `;${entry(project, file, name)} = () => ${value};`;
}

/** An expression that is undefined until the file has loaded. */
export function awaitedExport(project: Project, file: string, name: string): string {
  return `${entry(project, file, name)}?.()`;
}
