import { expect, test } from 'vitest';
import { BUNDLES, sizeOf } from '../src/reports/size.ts';

test.each(BUNDLES)('$source is at most $limit bytes', (bundle) => {
  expect(sizeOf(bundle)).toBeLessThanOrEqual(bundle.limit);
});
