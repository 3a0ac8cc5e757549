import { load, type Program } from '../classes.ts';
import { type Operation, verify } from '../operation.ts';
import { scenarios } from '../scenarios.ts';
import { type Handler, Incoming, LANES, verifyHandler } from './request.ts';

/** A container that waits for async dependencies itself. */
export interface AwaitingLibrary {
  /** Registers a program's classes, and gives a function that makes the root with an index. */
  maker(program: Program): Promise<(index: number) => Promise<unknown>>;
  /** Registers the classes of `request.ts`, and gives a function that serves one request. */
  handler(): Promise<Handler>;
}

export const awaitingLibraries = {
  '@ioc': async () => (await import('./ioc.ts')).ioc,
  Inversify: async () => (await import('./inversify.ts')).inversify({ jitless: true }),
  'Inversify JIT': async () => (await import('./inversify.ts')).inversify({ jitless: false }),
  fold: async () => (await import('./fold.ts')).fold,
  NestJS: async () => (await import('./nest.ts')).nest,
  'by hand': async () => (await import('./by-hand.ts')).byHand,
} satisfies Record<string, () => Promise<AwaitingLibrary>>;

export type AwaitingLibraryName = keyof typeof awaitingLibraries;

interface Row {
  readonly title: string;
  wire(library: AwaitingLibrary): Promise<{ operation: Operation; lanes: number; verify(): Promise<void> }>;
}

const awaited = (name: 'singleton' | 'transient'): Row => ({
  title: `await a ${scenarios[name].title}`,
  async wire(library) {
    const program = await load(scenarios[name]);
    const make = await library.maker(program);
    const mask = program.roots.length - 1;
    const operation: Operation = (index) => make(index & mask);
    return { operation, lanes: 1, verify: () => verify(program, operation) };
  },
});

export const awaitedRows = {
  'await-singleton': awaited('singleton'),
  'await-transient': awaited('transient'),
  'async-request': {
    title: `async request, ${LANES} at a time: supply a value, an async scoped factory, a scoped disposable, call a controller`,
    async wire(library) {
      const handle = await library.handler();
      return {
        operation: (id) => handle(new Incoming(id)),
        lanes: LANES,
        verify: () => verifyHandler(handle),
      };
    },
  },
} satisfies Record<string, Row>;

export type AwaitedRowName = keyof typeof awaitedRows;
