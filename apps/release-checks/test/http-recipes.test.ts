import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { copyExamples } from './support/manual.ts';
import { copyFixture, projectWith } from './support/projects.ts';
import { run, tool } from './support/run.ts';
import { startServer } from './support/servers.ts';

const svelte = [
  'svelte@5',
  '@sveltejs/kit@3',
  '@sveltejs/adapter-node',
  '@sveltejs/vite-plugin-svelte',
  'vite@8',
];

let project: string;

beforeAll(async () => {
  project = await projectWith(['core', 'http'], [...svelte, 'typescript@6']);
  copyExamples('recipes.md', project);
});

const write = (file, text) => writeFileSync(join(project, file), text);

async function start(...command) {
  const server = await startServer(project, ...command);
  onTestFinished(() => server.stop());
  return server;
}

test('the recipe for Workers finishes its work after the response', async () => {
  const bundle = { bundle: true, format: 'esm', conditions: ['workerd'], external: ['node:*'] };
  await build({ ...bundle, absWorkingDir: project, entryPoints: ['worker.ts'], outfile: 'bundle.js' });
  write(
    'worker.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "app", worker = (
        modules = [(name = "bundle.js", esModule = embed "bundle.js")],
        compatibilityDate = "2025-10-01",
        compatibilityFlags = ["nodejs_compat"],
        bindings = [(name = "REGION", text = "Lisbon")],
      ))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "app")],
    );`,
  );
  const { url, output } = await start(tool('.bin/workerd'), 'serve', 'worker.capnp', '--control-fd=1');
  expect(await (await fetch(url)).text()).toBe('Hello from Lisbon');
  await expect.poll(output, { timeout: 30_000 }).toContain('Recorded a visit in Lisbon');
});

test.each([
  ['Bun', tool('.bin/bun'), '--no-install', 'bun.js'],
  ['Deno', tool('.bin/deno'), 'serve', '--allow-env=NODE_ENV', '--host=127.0.0.1', '--port=0', 'server.ts'],
])('the recipe for %s serves a scoped value', async (_name, ...command) => {
  // Bun's command line cannot keep a server to loopback.
  write(
    'bun.js',
    `import server from './server.ts';
    console.log(Bun.serve({ ...server, hostname: '127.0.0.1', port: 0 }).url.href);`,
  );
  const { url } = await start(...command);
  expect(await (await fetch(url)).json()).toEqual(['tea']);
});

test('the recipe for SvelteKit gives each load function its own user', async () => {
  copyFixture('sveltekit', project);
  await run(project, process.execPath, 'node_modules/vite/bin/vite.js', 'build');
  await run(project, process.execPath, 'node_modules/typescript/bin/tsc');
  const { url } = await start('env', 'HOST=127.0.0.1', 'PORT=0', process.execPath, 'build');
  const greet = async (user) => (await fetch(url, { headers: { cookie: `user=${user}` } })).text();
  expect(await Promise.all(['a', 'b'].map(greet))).toEqual([
    expect.stringContaining('Hello, a'),
    expect.stringContaining('Hello, b'),
  ]);
});
