// The hooks for versions of Node without `registerHooks`. They run on a thread of their own.

import type { LoadHook, ResolveHook } from 'node:module';
import { loadUrl, resolveAfter } from './loader/loader.ts';

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    return resolveAfter(error, specifier, context.parentURL);
  }
};

export const load: LoadHook = (url, context, next) => loadUrl(url) ?? next(url, context);
