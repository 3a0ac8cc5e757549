import { app } from '@ioc/facades';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ZodError, z } from 'zod';
import { Logger } from '../logger.ts';

export class NotFound extends Error {
  readonly statusCode = 404;
}

/** Tells the client about its own mistakes. Ours go to the log. */
export function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  if (error instanceof ZodError) {
    reply.code(400).send({ error: error.issues.map(describe).join('\n') });
  } else if (error.statusCode && error.statusCode < 500) {
    reply.code(error.statusCode).send({ error: error.message });
  } else {
    app(Logger).error(`${request.method} ${request.routeOptions.url} failed.`, error);
    reply.code(500).send({ error: 'Something went wrong on the server.' });
  }
}

function describe({ path, message }: z.core.$ZodIssue): string {
  return path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message;
}
