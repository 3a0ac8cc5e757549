export { testing } from './testing.ts';
export type { Mocked, MockFactory, MockOptions, Swap, Testing, TestingOptions, Unit } from './types.ts';
