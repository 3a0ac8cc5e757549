type Lifetime = 'transient' | 'scoped' | 'singleton';

/** One class of a scenario. Dependencies come before their dependants. */
export interface Service {
  readonly name: string;
  readonly lifetime: Lifetime;
  readonly needs: readonly string[];
}

export interface Scenario {
  readonly title: string;
  /** `make` one root, in turn; open a scope and make all roots; or register and make all from cold. */
  readonly kind: 'make' | 'request' | 'startup';
  /** What is bound: the classes, factories that ask the container, or factories that declare their needs. */
  readonly concretes: 'classes' | 'factories' | 'injected';
  readonly services: readonly Service[];
  readonly roots: readonly string[];
}

/** The name of the value that each request supplies. */
export const REQUEST = 'request';

export const times = <T>(count: number, create: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => create(index));

const service = (lifetime: Lifetime, name: string, ...needs: string[]): Service => ({
  name,
  lifetime,
  needs,
});

const childrenOf = (index: number, size: number): string[] =>
  times(3, (child) => 3 * index + child + 1)
    .filter((child) => child < size)
    .map((child) => `node${child}`);

const earlierThan = (index: number): string[] =>
  [...new Set([index >> 1, index >> 2])].filter((other) => other < index).map((other) => `service${other}`);

const smallGraphs = {
  kind: 'make',
  services: times(8, (index) => [
    service('singleton', `left${index}`),
    service('singleton', `right${index}`),
    service('transient', `helper${index}`),
    service('transient', `root${index}`, `helper${index}`, `left${index}`, `right${index}`),
  ]).flat(),
  roots: times(8, (index) => `root${index}`),
} as const;

export const scenarios = {
  singleton: {
    title: 'cached singleton, 16 keys in turn',
    kind: 'make',
    concretes: 'classes',
    services: times(16, (index) => service('singleton', `service${index}`)),
    roots: times(16, (index) => `service${index}`),
  },
  transient: {
    ...smallGraphs,
    title: 'transient class over one more and two singletons, 8 in turn',
    concretes: 'classes',
  },
  factory: { ...smallGraphs, title: 'the same, as factories that ask the container', concretes: 'factories' },
  injected: {
    ...smallGraphs,
    title: 'the same, as factories with declared dependencies',
    concretes: 'injected',
  },
  tree: {
    title: 'tree of 40 transient classes',
    kind: 'make',
    concretes: 'classes',
    services: times(40, (index) => service('transient', `node${index}`, ...childrenOf(index, 40))).reverse(),
    roots: ['node0'],
  },
  request: {
    title: 'request: new scope, supply a value, make 2 transients over 3 scoped and 2 singletons',
    kind: 'request',
    concretes: 'classes',
    services: [
      service('singleton', 'database'),
      service('singleton', 'logger'),
      service('scoped', 'session', REQUEST),
      service('scoped', 'unitOfWork', 'database'),
      service('scoped', 'repository', 'unitOfWork', 'logger'),
      service('transient', 'controller', 'repository', 'session', 'logger'),
      service('transient', 'audit', 'session', 'unitOfWork'),
    ],
    roots: ['controller', 'audit'],
  },
  startup: {
    title: 'new container, register and make 300 singletons',
    kind: 'startup',
    concretes: 'classes',
    services: times(300, (index) => service('singleton', `service${index}`, ...earlierThan(index))),
    roots: times(300, (index) => `service${index}`),
  },
} satisfies Record<string, Scenario>;

export type ScenarioName = keyof typeof scenarios;
