import { median } from './measure.ts';

export interface Target {
  readonly ratio: number;
  isMetBy(measured: number): boolean;
}

export const atLeast = (ratio: number): Target => ({ ratio, isMetBy: (measured) => measured >= ratio });
export const atMost = (ratio: number): Target => ({ ratio, isMetBy: (measured) => measured <= ratio });

export const VERDICT_HEADINGS = ['', 'By medians', 'By best rounds', 'Target', ''];

/**
 * Judges the ratio of two libraries' times. A library can be twice as slow in one process as in the next, and
 * a median may fall among the slow ones, so the best round of each has to agree.
 */
export function verdict(dividends: readonly number[], divisors: readonly number[], target: Target): string[] {
  const ratios = [median(dividends) / median(divisors), Math.min(...dividends) / Math.min(...divisors)];
  const met = ratios.map(target.isMetBy);
  return [
    ...ratios.map((ratio) => `${ratio.toFixed(2)}×`),
    `${target.ratio}×`,
    met.every(Boolean) ? 'met' : met.some(Boolean) ? '**not reliably**' : '**missed**',
  ];
}
