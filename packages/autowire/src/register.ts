// node --import @ioc/autowire/register src/main.ts

import Module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { hookRequire } from './loader/commonjs.ts';
import { loadSync, resolveSync } from './loader/modules.ts';

const hooks = { resolve: resolveSync, load: loadSync };

/** Before these versions, `registerHooks` beside a hook from `register` fails on any CommonJS package. */
function hooksCanMix(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const since = (fixedMinor: number, fixedPatch: number) =>
    minor > fixedMinor || (minor === fixedMinor && patch >= fixedPatch);
  if (major === 22) return since(22, 3);
  if (major === 24) return since(11, 1);
  if (major === 25) return since(1, 0);
  return major > 25;
}

/** `register` would run a `--require` again on the hooks' thread, where those versions cannot require an ES module. */
function cannotUseThread(): boolean {
  const wasRequired = fileURLToPath(import.meta.url) in createRequire(import.meta.url).cache;
  return wasRequired && 'registerHooks' in Module;
}

/** `require` of an ES module passes by the hooks of `register`. */
function withPassingHooks(load: () => void): void {
  const registered = Module.registerHooks?.(hooks);
  try {
    load();
  } finally {
    registered?.deregister();
  }
}

process.setSourceMapsEnabled(true);

if (hooksCanMix() || cannotUseThread()) {
  Module.registerHooks(hooks);
  hookRequire((load) => load());
} else {
  Module.register('./hooks.js', import.meta.url);
  hookRequire(withPassingHooks);
}
