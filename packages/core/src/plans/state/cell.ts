import type { DisposeOptions, Key } from '../../types.ts';
import type { Engine } from '../engine.ts';
import type { Plan } from '../plan.ts';
import type { SharedBuild } from '../wrappers/sharing.ts';
import type { Context } from './context.ts';

/** A key that was asked for, and the override that answered, if one did. Every plan is one. */
export interface Lookup {
  readonly engine: Engine;
  readonly key?: Key;
  readonly override?: object;
}

/** Something that a shared value was built on directly. */
export type Use = Lookup | Cell;

/** The uses of every value that was given. Nothing is ever added to it. */
export const NO_USES: Use[] = [];

/** One shared value, from the moment that its build starts. */
export class Cell {
  /** What built it. A value that was given has none. */
  declare readonly plan: Plan | undefined;
  declare value: unknown;
  declare uses: Use[];
  /** The family's `swaps` when it was last known to rest on no override. */
  declare checkedAt: number;
  /** The build in progress. Without one, the value is ready. */
  declare build: SharedBuild | undefined;
  /** The same key's value under other overrides. */
  declare next: Cell | undefined;
  /** How the value is disposed, if there is anything to say. */
  declare disposal: Disposal | undefined;

  constructor(plan: Plan | undefined, value: unknown, uses: Use[], checkedAt: number) {
    this.plan = plan;
    this.value = value;
    this.uses = uses;
    this.checkedAt = checkedAt;
    this.build = this.next = this.disposal = undefined;
  }
}

export interface Disposal {
  /** It replaces the binding's `dispose`. */
  readonly option?: DisposeOptions['dispose'];
  release?: () => unknown;
}

/** A cell whose build failed is as good as none, which is why a failure is never cached. */
export const isLive = (cell: Cell | undefined): cell is Cell =>
  cell !== undefined && (cell.build === undefined || cell.build.open);

export const isReady = (cell: Cell | undefined): cell is Cell & { build: undefined } =>
  cell !== undefined && cell.build === undefined;

/** Tells the shared value that is being built, if there is one, of something that it uses. */
export function noteUse(at: Context, use: Use): void {
  at.build?.cell?.uses.push(use);
}
