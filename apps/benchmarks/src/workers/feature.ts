import { features, wireFeature } from '../features.ts';
import { measure, measureAsync } from '../measure.ts';
import { handIn } from '../turns.ts';

const feature = features[process.argv[2] ?? ''];
if (!feature) throw new Error(`There is no feature called ${process.argv[2]}.`);
const { operation, verify } = wireFeature(feature);

await verify();
const nanoseconds = await (feature.awaited ? measureAsync : measure)(operation);
await verify();
handIn([nanoseconds]);
