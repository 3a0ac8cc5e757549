import type { Container } from '../container.ts';
import type { Plan } from '../plan/plan.ts';
import type { Engine, Hook } from '../registry/engine.ts';
import { createAsyncStorage } from '../runtime.ts';
import type { Class, Params } from '../types.ts';
import type { Cell, Use } from './cell.ts';
import type { ScopeStore } from './store.ts';

/**
 * Where a resolution stands. A frame with a `plan` is one build in progress; one without only carries a
 * scope. All state of a resolution is here, never on the container, so concurrent ones cannot meet.
 */
export class Frame {
  /** The build that waits for this one. */
  declare parent: Frame | undefined;
  declare scope: ScopeStore | undefined;
  /** The running scopes of unrelated containers. */
  declare otherScopes: readonly ScopeStore[] | undefined;
  /** The nearest build of a shared value. */
  declare sharing: Frame | undefined;
  /** Inside a disposer. */
  declare closing: boolean;

  plan?: Plan;
  params?: Params;
  /** The caller can wait for async work. */
  wait = false;
  /** Counts the constructors and factories down to here; with no `plan`, those of a recipe since `parent`. */
  depth = 0;
  /** The class on whose behalf this frame asks for things. */
  consumer?: Class;
  /** Hooks that a link runs for its target, so that each phase runs once for the pair. */
  hooks?: readonly Hook[];

  // For the build of a shared value:
  cell?: Cell;
  uses?: Use[];
  /** Other resolutions that wait for it. */
  waiters?: Frame[];

  constructor(at?: Position) {
    this.parent = at?.plan === undefined ? at?.parent : at;
    this.scope = at?.scope;
    this.otherScopes = at?.otherScopes;
    this.sharing = at?.sharing;
    this.closing = at?.closing === true;
  }
}

/** Where code stands: in a frame, or directly in a scope, which has none of a frame's other members. */
export type Position =
  Frame | (ScopeStore & { readonly [Name in Exclude<keyof Frame, 'scope'>]?: undefined });

/** Timers that a factory started keep its frame. They get its scope, and nothing of the resolution. */
export function close(frame: Frame): void {
  if (frame.cell !== undefined) activity.builds--;
  frame.plan = frame.parent = frame.sharing = frame.params = frame.consumer = undefined;
  frame.depth = 0;
  frame.cell = frame.uses = frame.waiters = frame.hooks = undefined;
}

/** Carries the current frame across `await`. */
export const storage = createAsyncStorage<Position>();

/** Outside any scope and any build. */
export const NOWHERE = new Frame();

/** How many builds of shared values are open, and how many recipes are on the stack. */
export const activity = { builds: 0, recipes: 0 };

/** The frame of the synchronous code that is running now. */
let running: Position | undefined;

/** The async context that `running` was set in. A callback that is bound to another one must not see it. */
let runningIn: Position | undefined;

/** No synchronous code of a scope or a build is running. */
export const isIdle = (): boolean => running === undefined;

export function currentFrame(fallback: Position = NOWHERE): Position {
  const stored = storage?.getStore();
  return (stored === runningIn ? running : undefined) ?? stored ?? fallback;
}

/** Makes a frame current until the caller puts back the one that this returns. */
export function switchTo(frame: Position | undefined): Position | undefined {
  const stored = storage?.getStore();
  const outer = stored === runningIn ? running : undefined;
  running = frame;
  runningIn = frame && stored;
  return outer;
}

/** Runs a callback in a frame; if `lasting`, whatever it starts stays in that frame after `await`. */
export function enter<R>(frame: Position, lasting: boolean, callback: () => R): R {
  const carried = storage && (lasting || frame.scope !== storage.getStore()?.scope);
  const outer = switchTo(carried ? undefined : frame);
  try {
    return carried && storage ? storage.run(frame, callback) : callback();
  } finally {
    switchTo(outer);
  }
}

/** A frame like `at`, in which `scope` is the scope of the engine's family. */
export function withScope(at: Position, engine: Engine, scope: ScopeStore | undefined): Frame {
  const frame = new Frame(at);
  frame.scope = scope;
  if (at.scope || at.otherScopes) {
    const others = [...(at.scope ? [at.scope] : []), ...(at.otherScopes ?? [])].filter(
      (other) => other.engine.root !== engine.root,
    );
    frame.otherScopes = others.length ? others : undefined;
  }
  return frame;
}

export function askedBy(at: Position, consumer: Class | undefined, depth = 0): Frame {
  const frame = new Frame(at);
  frame.depth = depth;
  frame.consumer = consumer;
  return frame;
}

/** The plan of the singleton that is being built, if this frame is under one. */
export function singletonAbove(at: Position): Plan | undefined {
  const plan = at.sharing?.plan;
  return plan?.lifetime === 'scoped' ? undefined : plan;
}

/** What the key `Container` gives, and what factories are handed. */
export const resolvingContainer = (engine: Engine, { scope }: Position): Container =>
  scope?.engine === engine && !scope.disposal ? scope.front : engine.front;
