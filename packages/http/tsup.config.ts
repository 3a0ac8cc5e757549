import { library } from '../../tsup.base.ts';

export default library(
  ['express', 'fastify', 'fetch', 'hono', 'next', 'node'].map((name) => `src/${name}.ts`),
);
