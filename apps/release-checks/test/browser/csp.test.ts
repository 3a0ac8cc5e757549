import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../demo/test/browser/chromium.ts';

const POLICY = "default-src 'none'; script-src 'self'";

// Violations arrive in order. The page ends with one of its own, an image: once that is in, all of them are.
const listener = `
  const blocked = [];
  globalThis.violations = new Promise((resolve) => {
    document.addEventListener('securitypolicyviolation', (event) => {
      if (event.effectiveDirective === 'img-src') resolve(blocked);
      else blocked.push(event.blockedURI);
    });
  });`;

/** Runs a script that exports the promise `result` under the policy. */
async function visit(script: string) {
  const resolveDir = join(import.meta.dirname, '../../fixtures');
  const bundle = await build({
    stdin: { contents: script, resolveDir },
    bundle: true,
    globalName: 'main',
    write: false,
  });
  const scripts = { '/listener.js': listener, '/main.js': bundle.outputFiles[0].text };

  const server = createServer(({ url }, response) => {
    const type = scripts[url] ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY });
    response.end(scripts[url] ?? '<script src="/listener.js"></script><script src="/main.js"></script>');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const result = await page.evaluate('main.result');
  return { result, violations: await page.evaluate(`new Image().src = '/last.png', violations`) };
}

test('the smoke suite passes in Chromium under a strict CSP, with no violation', async () => {
  const { result, violations } = await visit(
    `import { smoke } from './smoke.js'; export const result = smoke({ asyncContext: false });`,
  );
  expect(result).toBeGreaterThan(0);
  expect(violations).toEqual([]);
});

test('an attempt to generate code is seen, even if it is caught', async () => {
  const { violations } = await visit(`try { new Function(''); } catch {} export const result = 0;`);
  expect(violations).toEqual(['eval']);
});
