/**
 * Everything that can be reached from `start`, each mapped to the node that it was first reached from.
 * A loop over a growing map, so that no graph is too deep for it.
 */
export function reach<T>(
  start: T,
  next: (node: T) => Iterable<T | undefined> | undefined,
): Map<T, T | undefined> {
  const reached = new Map<T, T | undefined>([[start, undefined]]);
  for (const node of reached.keys()) {
    for (const neighbour of next(node) ?? []) {
      if (neighbour !== undefined && !reached.has(neighbour)) reached.set(neighbour, node);
    }
  }
  return reached;
}
