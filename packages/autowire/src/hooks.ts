// The hooks for versions of Node without a sound `registerHooks`. They run on a thread of their own.

export { load, resolve } from './loader/modules.ts';
