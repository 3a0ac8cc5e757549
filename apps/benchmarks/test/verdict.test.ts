import { expect, test } from 'vitest';
import { atLeast, atMost, verdict } from '../src/verdict.ts';

test.each([
  [[30, 40, 50], atLeast(3), ['4.00×', '3.00×', '3×', 'met']],
  [[20, 40, 50], atLeast(3), ['4.00×', '2.00×', '3×', '**not reliably**']],
  [[10, 20, 90], atLeast(3), ['2.00×', '1.00×', '3×', '**missed**']],
  [[10, 15, 90], atMost(1.5), ['1.50×', '1.00×', '1.5×', 'met']],
  [[16, 20, 20], atMost(1.5), ['2.00×', '1.60×', '1.5×', '**missed**']],
])('rounds of %j against a steady 10 are judged by their median and their best', (times, target, cells) => {
  expect(verdict(times, [10, 10, 10], target)).toEqual(cells);
});
