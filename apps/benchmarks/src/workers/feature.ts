import { features } from '../features.ts';

const feature = features[process.argv[2] ?? ''];
if (!feature) throw new Error(`There is no feature called ${process.argv[2]}.`);
console.log(JSON.stringify([await feature()]));
