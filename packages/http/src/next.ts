import type { Container, Scope } from '@ioc/core';
import { check, lessorFor } from './shared/arguments.ts';
import { Lease, runHeld } from './shared/lease.ts';

// Next and React are imported when they are first needed, so that a script or a test can load the module
// that calls `renderScope` without them.

/** React gives the same object throughout a render, and a new one on each call anywhere else. */
let currentRender: (() => object) | undefined;

/** Next gives the same headers throughout a request. Asking for them would make a static page dynamic. */
async function currentWork(): Promise<object> {
  const { cache } = await import('react');
  currentRender ??= cache(() => ({}));
  const render = currentRender();
  return render === currentRender() ? render : (await import('next/headers.js')).headers();
}

/**
 * Returns a function that gives the one scope of the current render or server action. The first call makes
 * the scope and runs `setUp` in it. It is disposed after the response.
 *
 * @example
 * export const currentScope = renderScope(app, async (scope) => scope.instance(User, await signedIn()));
 */
export function renderScope(app: Container, setUp?: (scope: Scope) => unknown): () => Promise<Scope> {
  const lessor = lessorFor<object>(app, {});
  check(setUp === undefined || typeof setUp === 'function', '"setUp" to be a function');
  const scopes = new WeakMap<object, Promise<Scope>>();

  async function open(): Promise<Scope> {
    const { after } = await import('next/server.js');
    const lease = new Lease(lessor, {});
    lease.attachTo(lease.scope);
    try {
      after(() => {
        const ended = lease.ended();
        lease.release();
        return ended;
      });
    } catch (error) {
      lease.release();
      throw error;
    }
    if (setUp) await runHeld(lease.scope, setUp);
    return lease.scope;
  }

  return async () => {
    const work = await currentWork();
    const scope = scopes.get(work) ?? open();
    scopes.set(work, scope);
    return scope;
  };
}

/**
 * Runs work in the scope of a render, which stays open until it has finished, even after the response.
 *
 * @example
 * after(keepScope(await currentScope(), (scope) => scope.make(Audit).flush()));
 */
export function keepScope<R>(scope: Scope, work: (scope: Scope) => R): Promise<Awaited<R>> {
  return runHeld(scope, work);
}
