import { Container, type Token, token } from '@ioc/core';
import { at } from '../library.ts';
import { median, sink } from '../measure.ts';

const size = Number(process.argv[2]);
const interleaved = process.argv[3] === 'interleaved';
const TOTAL_BINDINGS = 500_000;

const keys = Array.from({ length: size }, (_, index) => token(`key${index}`));
const classes = keys.map(
  (_, index) =>
    class {
      static inject: Token[] = index ? [at(keys, index >> 1)] : [];
    },
);

function fill(): Container {
  const app = new Container();
  for (const [index, key] of keys.entries()) {
    app.singleton(key, at(classes, index));
    if (interleaved) app.make(key);
  }
  if (!interleaved) for (const key of keys) app.make(key);
  return app;
}

function heapAfterCollecting(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const times = Array.from({ length: TOTAL_BINDINGS / size }, () => {
  const start = performance.now();
  fill();
  return performance.now() - start;
});
const before = heapAfterCollecting();
sink[0] = fill();
console.log(JSON.stringify([(median(times) * 1e6) / size, (heapAfterCollecting() - before) / size]));
