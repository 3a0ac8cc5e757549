import { Container, type Token, token } from '@ioc/core';
import { at } from '../library.ts';
import { median, sink } from '../measure.ts';
import { handIn, nextTurn } from '../turns.ts';

const size = Number(process.argv[2]);
const mode = process.argv[3];
const interleaved = mode === 'interleaved';
const TOTAL_BINDINGS = 1_000_000;
const BINDINGS_PER_TURN = 100_000;

const keys = Array.from({ length: size }, (_, index) => token(`key${index}`));
const classes = keys.map(
  (_, index) =>
    class {
      static inject: Token[] = index ? [at(keys, index >> 1)] : [];
    },
);

/** The least that the job can take, to show how much of a slowdown is the machine's caches and collector. */
function fillMap(): Map<Token, object> {
  const built = new Map<Token, object>();
  for (const [index, key] of keys.entries()) {
    const target: { new (...args: unknown[]): object; inject: Token[] } = at(classes, index);
    built.set(key, new target(...target.inject.map((need) => built.get(need))));
  }
  return built;
}

function fillContainer(): Container {
  const app = new Container();
  for (const [index, key] of keys.entries()) {
    app.singleton(key, at(classes, index));
    if (interleaved) app.make(key);
  }
  if (!interleaved) for (const key of keys) app.make(key);
  return app;
}

const fill = mode === 'map' ? fillMap : fillContainer;

function heapAfterCollecting(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const times: number[] = [];
for (let filled = 0; filled < TOTAL_BINDINGS; filled += size) {
  if (filled % BINDINGS_PER_TURN === 0) await nextTurn();
  const start = performance.now();
  fill();
  times.push(performance.now() - start);
}
const before = heapAfterCollecting();
sink[0] = fill();
handIn([(median(times) * 1e6) / size, (heapAfterCollecting() - before) / size]);
