type Edges = (node: string) => string[];

/** The given nodes and all that they lead to. */
export function reachable(roots: string[], edges: Edges): Set<string> {
  const seen = new Set(roots);
  for (const node of seen) for (const next of edges(node)) seen.add(next);
  return seen;
}

/**
 * Returns a function that gives the same number for nodes on a common cycle. This is Tarjan's algorithm,
 * run on demand, with its own stack because chains of imports can be longer than the call stack.
 */
export function components(edges: Edges): (node: string) => number | undefined {
  const order = new Map<string, number>();
  const component = new Map<string, number>();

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
      if (frame.low === frame.index)
        for (const node of open.splice(frame.height)) component.set(node, frame.index);
    }
    return component.get(root);
  };
}
