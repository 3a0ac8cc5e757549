// Preloaded with `?-18.0` or the like. React DOM requires 'react', which has to be the one of its own version.
import { registerHooks } from 'node:module';

const suffix = new URL(import.meta.url).search.slice(1);

registerHooks({
  resolve(specifier, context, next) {
    const [, name, subpath = ''] = /^(react|react-dom)(\/.*)?$/.exec(specifier) ?? [];
    if (!name || !suffix) return next(specifier, context);
    return next(`${name}${suffix}${subpath}`, context);
  },
});
