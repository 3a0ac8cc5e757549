const TICK_MS = 100;
const PATIENCE_TICKS = 50;

/**
 * A Rollup plugin may load a module in order to resolve it, as the CommonJS plugin does for the extensions it
 * is given, and so wait for the very transform that asked. The returned function runs a question. Once none has
 * been answered for a while it gives up on all of them, and on those to come, with undefined.
 */
export function unlessStalled(): <Result>(question: () => Promise<Result>) => Promise<Result | undefined> {
  const waiting = new Set<(nothing: undefined) => void>();
  let timer: NodeJS.Timeout | undefined;
  // Turns of the event loop are counted rather than time, which a busy process would use up by itself.
  let ticks = 0;

  function tick(): void {
    if (++ticks < PATIENCE_TICKS) return;
    clearInterval(timer);
    for (const giveUp of waiting) giveUp(undefined);
  }

  return (question) =>
    new Promise((resolve, reject) => {
      if (ticks >= PATIENCE_TICKS) return resolve(undefined);
      if (waiting.size === 0) timer = setInterval(tick, TICK_MS);
      waiting.add(resolve);
      question()
        .finally(() => {
          waiting.delete(resolve);
          if (waiting.size === 0) clearInterval(timer);
          if (ticks < PATIENCE_TICKS) ticks = 0;
        })
        .then(resolve, reject);
    });
}
