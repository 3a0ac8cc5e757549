import { features } from '../features.ts';
import { handIn } from '../turns.ts';

const feature = features[process.argv[2] ?? ''];
if (!feature) throw new Error(`There is no feature called ${process.argv[2]}.`);
handIn([await feature()]);
