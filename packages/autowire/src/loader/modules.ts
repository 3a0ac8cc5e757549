// Teaches `import` to load TypeScript, in the two forms that Node takes hooks. Each passes a file on to the hooks
// before it, so that those still see it: that is how `tsx watch` learns what to watch.

import type {
  LoadFnOutput,
  LoadHook,
  LoadHookSync,
  ResolveFnOutput,
  ResolveHook,
  ResolveHookContext,
  ResolveHookSync,
} from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { facadeOf } from './facade.ts';
import { fallbackFor, formatOf, isCompiled, javaScriptOf, sourceFor, startAt } from './project.ts';

let entryUrl: string | undefined;

export const resolveSync: ResolveHookSync = (specifier, context, next) => {
  if ([...context.conditions].includes('require')) return next(specifier, context);
  try {
    return claim(next(preferred(specifier, context), context), context);
  } catch (error) {
    return claim(next(fallback(specifier, context, error), context), context);
  }
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return claim(await next(preferred(specifier, context), context), context);
  } catch (error) {
    return claim(await next(fallback(specifier, context, error), context), context);
  }
};

export const loadSync: LoadHookSync = (url, context, next) => {
  const file = ownFile(url);
  if (file === undefined) return next(url, context);
  try {
    next(url, { ...context, format: 'module' });
  } catch {
    // The earlier hooks' output is not used, so neither is their opinion of the syntax.
  }
  return compiled(url, file);
};

export const load: LoadHook = async (url, context, next) => {
  const file = ownFile(url);
  if (file === undefined) return next(url, context);
  await Promise.allSettled([next(url, { ...context, format: 'module' })]);
  return compiled(url, file);
};

function compiled(url: string, file: string): LoadFnOutput {
  if (formatOf(file) === 'module') {
    if (url === entryUrl) startAt(file);
    return { format: 'module', source: javaScriptOf(file), shortCircuit: true };
  }
  // With no source, Node hands the file to `require`, where it becomes `require.main`.
  if (url === entryUrl) return { format: 'commonjs', shortCircuit: true };
  return { format: 'module', source: facadeOf(file), shortCircuit: true };
}

function preferred(specifier: string, { parentURL }: ResolveHookContext): string {
  const file = sourceFor(pathOf(parentURL), specifier);
  return file === undefined ? specifier : pathToFileURL(file).href;
}

function fallback(specifier: string, { parentURL }: ResolveHookContext, error: unknown): string {
  const file = fallbackFor(pathOf(parentURL), specifier);
  if (file === undefined) throw error;
  return pathToFileURL(file).href;
}

/**
 * The hook of OpenTelemetry and Sentry marks a URL to put a wrapper in its place. It cannot read TypeScript that
 * is compiled after it, and a file that loaded under both URLs would run twice.
 */
function claim(resolved: ResolveFnOutput, { parentURL }: ResolveHookContext): ResolveFnOutput {
  if (ownFile(resolved.url) === undefined) return resolved;
  const url = resolved.url.replace(/[?&]iitm=true$/, '');
  if (parentURL === undefined) entryUrl = url;
  return { ...resolved, url };
}

const pathOf = (url: string | undefined) => (url?.startsWith('file:') ? fileURLToPath(url) : undefined);

function ownFile(url: string): string | undefined {
  const file = pathOf(url);
  return file !== undefined && isCompiled(file) ? file : undefined;
}
