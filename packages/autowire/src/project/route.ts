import type { Parameter } from '../read/classes.ts';
import { COMPUTES, DECLARES } from '../read/load-time.ts';
import { isTypeScript } from '../read/parse.ts';
import { type Imported, mayBeKey } from '../read/scope.ts';
import type { LoadOrder, Obstacle } from './load-order.ts';
import type { Origin, Project } from './project.ts';

/** From one of the project's files, which is imported unless there is an obstacle. */
export interface FileRoute {
  kind: 'file';
  file: string;
  name: string;
  members: string[];
  erased: boolean;
  obstacle?: Obstacle;
  /** Set if the file can be imported, but what it declares depends on when. */
  timing?: Obstacle;
}

/** How a class can come by the value of a parameter's type. `via` lists the files that were read to find out. */
export type Route = { via: string[] } & (
  | { kind: 'none' | 'enum' }
  /** The file has the value already, under this name. */
  | { kind: 'written'; name: string }
  | FileRoute
  | { kind: 'outside'; origin: Origin & { kind: 'outside' } }
  /** From a module whose exports cannot be read. */
  | { kind: 'unreadable' }
);

export function routeOf(project: Project, order: LoadOrder, importer: string, parameter: Parameter): Route {
  const { type = '', local, imported } = parameter;
  if (!imported) return local ? { kind: 'written', name: local, via: [] } : { kind: 'none', via: [] };

  const origin = project.originOf(importer, imported);
  const { via } = origin;
  if (origin.kind === 'declared' && origin.declaration.value === 'enum') return { kind: 'enum', via };
  if (project.module(importer)?.valueImports.has(type) && !imported.inline) {
    return { kind: 'written', name: type, via };
  }
  if (origin.kind === 'outside') return { kind: 'outside', origin, via };
  if (origin.kind === 'unknown') {
    return { kind: origin.unreadable ? 'unreadable' : 'none', via };
  }

  const { file, members, declaration } = origin;
  if (!mayBeKey(declaration.value)) return { kind: 'none', via };
  if (file === importer) {
    const name = declaration.local && [declaration.local, ...members].join('.');
    return name ? { kind: 'written', name, via } : { kind: 'none', via };
  }
  const exported = declaration.erased ? valueExportOf(project, file, declaration.local) : origin.name;
  const obstacle = obstacleTo(project, order, importer, file, imported);
  const timing = obstacle || imported.typeOnly ? undefined : order.obstacle(importer, file, DECLARES);
  const name = exported ?? origin.name;
  return { kind: 'file', file, name, members, erased: !exported, obstacle, timing, via };
}

export function obstacleTo(
  project: Project,
  order: LoadOrder,
  importer: string,
  file: string,
  { typeOnly }: Imported,
): Obstacle | undefined {
  // A plain import asks for the file, as far as JavaScript is concerned; `import type` does not.
  const obstacle = order.obstacle(importer, file, typeOnly ? DECLARES : COMPUTES);
  if (obstacle || !isTypeScript(file) || order.imports.certain(importer).includes(file)) return obstacle;
  const deferred = order.imports.files(importer, project.module(importer)?.deferred ?? []);
  return deferred.includes(file) ? { file, reason: 'on demand' } : undefined;
}

function valueExportOf(project: Project, file: string, local: string | undefined): string | undefined {
  const exports = [...(project.module(file)?.exports ?? [])];
  return exports.find(([, found]) => found.local === local && !found.erased)?.[0];
}
