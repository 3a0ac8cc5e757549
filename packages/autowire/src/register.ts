// node --import @ioc/autowire/register src/main.ts

import Module from 'node:module';
import { loadUrl, resolveAfter } from './loader/loader.ts';

process.setSourceMapsEnabled(true);

if (typeof Module.registerHooks === 'function') {
  Module.registerHooks({
    resolve(specifier, context, next) {
      try {
        return next(specifier, context);
      } catch (error) {
        return resolveAfter(error, specifier, context.parentURL);
      }
    },
    load: (url, context, next) => loadUrl(url) ?? next(url, context),
  });
} else {
  Module.register('./hooks.js', import.meta.url);
}
