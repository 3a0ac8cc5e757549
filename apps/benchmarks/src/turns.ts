import { once } from 'node:events';

/** In a worker: lets the other processes run, and goes on when it is this one's turn again. */
export async function nextTurn(): Promise<void> {
  process.send?.('waiting');
  await once(process, 'message');
}

/** In a worker: hands in its measurements, which ends its turns. */
export function handIn(measurements: readonly number[]): void {
  process.send?.(measurements, () => process.disconnect());
}
