type Edges = (node: string) => string[];

/** The given nodes and all that they lead to. */
export function reachable(roots: string[], edges: Edges): Set<string> {
  const seen = new Set(roots);
  for (const node of seen) for (const next of edges(node)) seen.add(next);
  return seen;
}

/**
 * Returns a function that gives the same array for all the nodes on a common cycle. `found` hears of each
 * such component after those that it leads to. This is Tarjan's algorithm, run on demand, with its own stack
 * because chains of imports can be longer than the call stack.
 */
export function components(edges: Edges, found?: (nodes: string[]) => void): (node: string) => string[] {
  const order = new Map<string, number>();
  const component = new Map<string, string[]>();

  return (root) => {
    const open: string[] = [];
    const frames: { index: number; low: number; height: number; pending: string[] }[] = [];
    const enter = (node: string) => {
      const index = order.size;
      order.set(node, index);
      frames.push({ index, low: index, height: open.length, pending: [...edges(node)] });
      open.push(node);
    };

    if (!order.has(root)) enter(root);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const next = frame.pending.pop();
      if (next !== undefined) {
        const index = order.get(next);
        if (index === undefined) enter(next);
        else if (!component.has(next)) frame.low = Math.min(frame.low, index);
        continue;
      }
      frames.pop();
      const parent = frames.at(-1);
      if (parent) parent.low = Math.min(parent.low, frame.low);
      if (frame.low !== frame.index) continue;
      const nodes = open.splice(frame.height);
      for (const node of nodes) component.set(node, nodes);
      found?.(nodes);
    }
    return component.get(root) ?? [];
  };
}

/**
 * Sets of marked nodes, as the bits of an integer. Each edge is followed once, so asking what every node leads
 * to costs little more than asking it of one.
 */
export class Marks {
  readonly #isMarked: (node: string) => boolean;
  readonly #nodes: string[] = [];
  readonly #positions = new Map<string, number>();

  constructor(isMarked: (node: string) => boolean) {
    this.#isMarked = isMarked;
  }

  /** The set of this node alone, or the empty set if it is not marked. */
  of(node: string): bigint {
    if (!this.#isMarked(node)) return 0n;
    const position = this.#positions.get(node) ?? this.#nodes.push(node) - 1;
    this.#positions.set(node, position);
    return 1n << BigInt(position);
  }

  /** Returns a function that gives the marked nodes that a node is or leads to. */
  along(edges: Edges): (node: string) => bigint {
    const sets = new Map<string, bigint>();
    const explore = components(edges, (nodes) => {
      let set = 0n;
      for (const node of nodes) {
        set |= this.of(node);
        for (const next of edges(node)) set |= sets.get(next) ?? 0n;
      }
      for (const node of nodes) sets.set(node, set);
    });
    return (node) => {
      if (!sets.has(node)) explore(node);
      return sets.get(node) ?? 0n;
    };
  }

  /** One node of a set. */
  pick(set: bigint): string | undefined {
    if (set === 0n) return undefined;
    const digits = set.toString(16);
    return this.#nodes[
      (digits.length - 1) * 4 + Math.floor(Math.log2(Number.parseInt(digits.charAt(0), 16)))
    ];
  }
}
