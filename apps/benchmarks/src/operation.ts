import assert from 'node:assert/strict';
import type { Program } from './classes.ts';
import type { Library } from './library.ts';
import { REQUEST } from './scenarios.ts';

export type Operation = (index: number) => unknown;

/** What is timed for a scenario. */
export function operationOf(program: Program, library: Library): Operation {
  const wire = library(program);
  const { kind, roots } = program;
  if (kind === 'startup') {
    return () => {
      const { make } = wire();
      return roots.map((_, index) => make(index));
    };
  }
  const { make, request } = wire();
  if (kind === 'request') return (id) => request({ id });
  // The counts of roots are powers of two. A division would cost as much as the fastest `make`.
  const mask = roots.length - 1;
  return (index) => make(index & mask);
}

/** Rejects unless every object has the right class and parts, and is shared exactly as widely as it should be. */
export async function verify(
  { kind, services, roots, classOf }: Program,
  operation: Operation,
): Promise<void> {
  const byName = new Map(services.map((service) => [service.name, service]));
  const everSeen = new Set<unknown>();
  let singletons = new Map<string, unknown>();

  for (let index = 0; index < 2 * (kind === 'make' ? roots.length : 1); index++) {
    if (kind === 'startup') singletons = new Map();
    const scoped = new Map<string, unknown>();
    const visit = (name: string, value: unknown): void => {
      const service = byName.get(name);
      const kept = service && { singleton: singletons, scoped, transient: undefined }[service.lifetime];
      if (!service) assert.deepEqual({ [name]: value }, { [REQUEST]: { id: index } });
      else if (kept?.has(name)) assert.equal(value, kept.get(name), `${name} should be shared`);
      else {
        assert(value instanceof classOf(name), `${name} has the wrong class`);
        assert(!everSeen.has(value), `${name} should be new`);
        everSeen.add(value);
        kept?.set(name, value);
        for (const need of service.needs) visit(need, Reflect.get(value, need));
      }
    };
    const made = await operation(index);
    for (const [position, root] of roots.entries()) {
      if (Array.isArray(made)) visit(root, made[position]);
      else if (position === index % roots.length) visit(root, made);
    }
  }
}
