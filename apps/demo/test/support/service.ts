import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testing } from '@ioc/testing';
import { onTestFinished, vi } from 'vitest';
import { createApp } from '../../src/app.ts';
import { readConfig } from '../../src/config.ts';
import { DB } from '../../src/database/database.ts';
import { HttpServer } from '../../src/web/server.ts';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'invoices-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The real application, not yet booted, for the length of one test. */
export function createService(storage = temporaryFolder()) {
  const app = createApp(readConfig({ STORAGE_PATH: storage }));
  onTestFinished(() => app.shutdown());
  return app;
}

/** Serves the real application on loopback. */
export async function startService(storage = temporaryFolder()) {
  const app = createService(storage);
  await app.boot();
  const url = await app.make(HttpServer).listen({ host: '127.0.0.1', port: 0 });
  return { app, url, storage, t: testing(app, { fn: vi.fn }), ...clientOf(url) };
}

export const clientOf = (url) => ({
  get: (path) => fetch(`${url}/api${path}`),
  post: (body) =>
    fetch(`${url}/api/invoices`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    }),
});

export const line = (changes = {}) => ({
  description: 'Consulting',
  quantity: 2,
  unitPriceCents: 5000,
  ...changes,
});

export const draft = (changes = {}) => ({
  customer: 'Example Ltd',
  email: 'accounts@example.com',
  lines: [line()],
  ...changes,
});

/** How many invoices, lines and ledger entries have been committed. */
export const rowCounts = () =>
  ['invoices', 'invoice_lines', 'ledger_entries'].map((table) => DB.select(`SELECT 1 FROM ${table}`).length);
