import { AsyncLocalStorage } from 'node:async_hooks';
import { Container } from '@ioc/core';
import { requestScope } from '@ioc/http/fastify';
import Fastify from 'fastify';

class Greeter {
  greet(): object {
    return { hello: 'world' };
  }
}

const server = Fastify();
if (process.argv[2] === 'scoped') {
  const app = new Container();
  app.scoped(Greeter);
  await server.register(requestScope(app));
  server.get('/', async () => app.make(Greeter).greet());
} else if (process.argv[2] === 'context') {
  // The least that any library pays to follow a request across `await`.
  const context = new AsyncLocalStorage<Greeter>();
  server.addHook('onRequest', (_request, _reply, next) => context.run(new Greeter(), next));
  server.get('/', async () => context.getStore()?.greet());
} else {
  server.get('/', async () => new Greeter().greet());
}
const url = await server.listen({ host: '127.0.0.1', port: 0 });
process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send?.({ url, cpuMicroseconds: user + system });
});
process.once('disconnect', () => server.close());
