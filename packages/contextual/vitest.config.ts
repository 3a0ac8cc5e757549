import { behaviourSuite } from '../../vitest.base.ts';

export default behaviourSuite();
