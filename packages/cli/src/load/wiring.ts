import type { Graph, Problem } from '@ioc/core/inspect';

/** All that the commands know of a container, as plain data. */
export interface Wiring {
  readonly problems: readonly Problem[];
  readonly graph: Graph;
  /** The ids of the nodes that are bound, tagged or deferred, as opposed to only needed. */
  readonly registered: readonly string[];
}

/** The reader's one message. The key tells it from anything that the user's module sends. */
export interface Reply {
  readonly ioc: { readonly wiring: Wiring } | { readonly failure: string };
}
