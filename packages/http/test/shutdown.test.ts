import { Application } from '@ioc/core';
import { describe, expect, test } from 'vitest';
import { gate, turns } from './support/client.ts';
import { adapters, serve } from './support/frameworks.ts';

describe.each(adapters)('$name', (framework) => {
  /** Starts a request that stops at the gate, and then uses a scoped and a shared service. */
  async function startRequest() {
    const app = new Application();
    const stop = gate();
    const disposed = [];
    app.singleton('pool', () => ({}), { dispose: () => disposed.push('pool') });
    app.scoped('work', () => [app.make('pool')], { dispose: () => disposed.push('work') });
    app.make('pool');
    const client = await serve(framework, app, { handler: () => stop.pass().then(() => app.make('work')) });
    const response = client.send('/run');
    await stop.reached;
    return { app, stop, disposed, response };
  }

  test('shutdown with a timeout waits for a request, and disposes its scope first', async () => {
    const { app, stop, disposed, response } = await startRequest();
    const shuttingDown = app.shutdown({ timeout: 600_000 });
    await turns();
    expect(disposed).toEqual([]);

    stop.open();
    expect(await response).toMatchObject({ status: 200, json: [{}] });
    await shuttingDown;
    expect(disposed).toEqual(['work', 'pool']);
  });

  test('a request that outlasts the timeout is passed over, and then gets an error', async () => {
    const { app, stop, disposed, response } = await startRequest();
    await expect(app.shutdown({ timeout: 1 })).rejects.toThrow(AggregateError);
    await expect.poll(() => disposed).toEqual(['pool']);

    stop.open();
    expect(await response).toMatchObject({ status: 500, json: { error: 'IOC_DISPOSED' } });
  });
});
