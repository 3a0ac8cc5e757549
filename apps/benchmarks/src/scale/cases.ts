import type { Case } from './case.ts';
import { registering } from './registering.ts';
import { running } from './running.ts';

export const cases: Record<string, Case> = { ...registering, ...running };

/** The smaller of the two sizes. */
export const SIZE = 1000;

/** The CPU time after which a case is stopped. */
export const LIMIT_SECONDS = 10;
