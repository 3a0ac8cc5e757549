import { check } from '../errors.ts';
import { checkOptions, nameOf } from '../keys.ts';
import { ignore } from '../pending.ts';
import type { Engine } from '../plans/engine.ts';
import type { Cell } from '../plans/state/cell.ts';
import { context, current, enter, type ScopeStore, scopeOf } from '../plans/state/context.ts';
import { dispose } from '../plans/state/disposal.ts';
import { Deadline } from './deadline.ts';
import type { Attempt, Providers } from './providers.ts';

/** Options of `shutdown`. */
export interface ShutdownOptions {
  /** Milliseconds to wait for running scopes and for each step, after which what is stuck is passed over. */
  timeout?: number;
}

/** How many of the errors the message of a failed shutdown repeats. */
const REASONS_SHOWN = 8;

/** An application's one shutdown. Every step runs, whatever the others do. */
export class Shutdown {
  readonly terminating: (() => unknown)[] = [];
  readonly #engine: Engine;
  readonly #providers: Providers;
  readonly #deadline = new Deadline();
  readonly #errors: unknown[] = [];
  #ended: Promise<void> | undefined;

  constructor(engine: Engine, providers: Providers) {
    this.#engine = engine;
    this.#providers = providers;
  }

  /** Starts it, or joins it. `boot` gives the application's boot, if that has begun. */
  run(options: ShutdownOptions | undefined, boot: () => Promise<void> | undefined): Promise<void> {
    const timeout = timeoutOf(options);
    this.#deadline.start(timeout);
    // Shutting down waits for boots and disposers, so they cannot wait for it.
    const mayWait = !this.#providers.calledFromBoot;
    if (this.#ended) return mayWait && !current().closing ? this.#ended : Promise.resolve();
    const caller = scopeOf(this.#engine, current());
    const stopping = enter(context(undefined, undefined, undefined, true), true, async () => {
      // Yields first, because a provider may call this before the boot's promise has been stored.
      await undefined;
      if (timeout !== undefined) await this.#waitForScopes(caller);
      await this.#stop(boot());
    });
    this.#ended = stopping.catch(ignore);
    const outcome = stopping.then();
    return mayWait ? outcome : Promise.resolve();
  }

  readonly #attempt: Attempt = async (step, name) => {
    try {
      await this.#deadline.wait(step(), name);
    } catch (error) {
      this.#errors.push(error);
    }
  };

  /** The scope that asked for the shutdown cannot end before it. */
  #waitForScopes(caller: ScopeStore | undefined): Promise<void> {
    const { family } = this.#engine;
    const others = (): number => family.busyScopes - (caller?.busy ? 1 : 0);
    const idle = (): Promise<void> =>
      new Promise((resolve) => {
        family.onScopeEnd = () => others() > 0 || resolve();
        family.onScopeEnd();
      });
    return this.#attempt(idle, () => `${others()} running scope(s)`);
  }

  async #stop(boot: Promise<void> | undefined): Promise<void> {
    const [engine, errors] = [this.#engine, this.#errors];
    await this.#providers.finishBooting(boot, this.#attempt);
    for (const callback of this.terminating) await this.#attempt(callback, () => 'a terminating callback');
    await this.#providers.shutdown(this.#attempt);
    const disposed = dispose(engine, (step, cell) =>
      this.#deadline.wait(step, () => disposalOf(engine, cell)),
    );
    await disposed.catch((error: AggregateError) => errors.push(...error.errors));
    this.#deadline.end();
    if (!errors.length) return;
    const reasons = errors.flatMap((error) => (error instanceof Error ? error.message : []));
    const message = [`${errors.length} step(s) of shutting down failed.`, ...reasons.slice(0, REASONS_SHOWN)];
    throw new AggregateError(errors, message.join(' '));
  }
}

function timeoutOf(options: ShutdownOptions | string | undefined): number | undefined {
  // `shutdown` may itself be a signal handler, and is then passed the signal's name.
  if (typeof options === 'string' && options.startsWith('SIG')) return undefined;
  checkOptions(options);
  const timeout = typeof options === 'object' ? options?.timeout : undefined;
  check(
    timeout === undefined || (typeof timeout === 'number' && timeout >= 0),
    '"timeout" to be milliseconds',
    timeout,
  );
  return timeout;
}

function disposalOf({ entries }: Engine, cell: Cell | undefined): string {
  if (!cell) return 'an unfinished build';
  const key = cell.plan?.key ?? [...entries].find(([, { given }]) => given === cell)?.[0];
  return `the disposer of ${key === undefined ? 'a value' : nameOf(key)}`;
}
