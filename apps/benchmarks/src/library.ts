import type { Program } from './classes.ts';
import type { Scenario } from './scenarios.ts';

/** A container with a scenario's services registered. */
interface Wired {
  /** Makes the root with this index. */
  make(index: number): unknown;
  /** Opens a scope, supplies the value, and makes the two roots. */
  request(value: object): unknown[];
}

/** Does what happens once in a program (declarations, tokens), and returns a way to wire a new container. */
export type Library = (program: Program) => () => Wired;

export const libraries = {
  '@ioc': async () => (await import('./libraries/ioc.ts')).ioc,
  Inversify: async () => (await import('./libraries/inversify.ts')).inversify({ jitless: true }),
  'Inversify JIT': async () => (await import('./libraries/inversify.ts')).inversify({ jitless: false }),
  awilix: async () => (await import('./libraries/awilix.ts')).awilix,
  tsyringe: async () => (await import('./libraries/tsyringe.ts')).tsyringe,
  'typed-inject': async () => (await import('./libraries/typed-inject.ts')).typedInject,
  ditox: async () => (await import('./libraries/ditox.ts')).ditox,
  'by hand': async () => (program: Program) => program.byHand(program),
} satisfies Record<string, () => Promise<Library>>;

export type LibraryName = keyof typeof libraries;

/** tsyringe has no way to declare a factory's dependencies. */
export const canRun = (library: string, { concretes }: Scenario): boolean =>
  library !== 'tsyringe' || concretes !== 'injected';
