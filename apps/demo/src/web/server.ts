import { fileURLToPath } from 'node:url';
import staticFiles from '@fastify/static';
import { type Application, token } from '@ioc/core';
import { action, requestScope } from '@ioc/http/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import { sendError } from './errors.ts';
import { GraphController } from './graph-controller.ts';
import { InvoiceController } from './invoice-controller.ts';

export type HttpServer = FastifyInstance;

export const HttpServer = token<HttpServer>('HttpServer');

const SECURITY_HEADERS = {
  // Graphviz runs as WebAssembly.
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
};

const GRAPHVIZ_FOLDER = fileURLToPath(new URL('.', import.meta.resolve('@viz-js/viz')));

export function createServer(app: Application, publicFolder: string): HttpServer {
  const server = Fastify();
  server.register(requestScope(app));
  server.setErrorHandler(sendError);
  server.addHook('onRequest', async (_request, reply) => {
    reply.headers(SECURITY_HEADERS);
  });

  server.get('/api/invoices', action(InvoiceController, 'index'));
  server.post('/api/invoices', action(InvoiceController, 'store'));
  server.get('/api/invoices/:id', action(InvoiceController, 'show'));
  server.get('/api/invoices/:id/:format', action(InvoiceController, 'download'));
  server.get('/api/graph', action(GraphController, 'show'));

  server.register(staticFiles, { root: publicFolder, extensions: ['html'] });
  server.get('/vendor/viz.js', (_request, reply) => reply.sendFile('viz.js', GRAPHVIZ_FOLDER));
  return server;
}
