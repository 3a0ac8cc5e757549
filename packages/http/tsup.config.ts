import { library } from '../../tsup.base.ts';

export default library(['src/express.ts', 'src/fastify.ts', 'src/hono.ts']);
