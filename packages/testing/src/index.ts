export { testing } from './testing.ts';
export type { Mocked, MockFactory, Swap, Testing, TestingOptions, Unit } from './types.ts';
