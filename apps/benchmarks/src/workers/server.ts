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
} else {
  server.get('/', async () => new Greeter().greet());
}
const url = await server.listen({ host: '127.0.0.1', port: 0 });
process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send?.({ url, cpuMicroseconds: user + system });
});
process.once('disconnect', () => server.close());
