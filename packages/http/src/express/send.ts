import { pipeline, Readable } from 'node:stream';
import type { NextFunction, Response } from 'express';

/** Sends what an action returned, unless it has answered for itself. */
export function send(response: Response, result: unknown, next: NextFunction): void {
  if (result === undefined || result === response || response.headersSent) return;
  if (result instanceof Readable) stream(response, result, next);
  else if (result instanceof ReadableStream) stream(response, Readable.fromWeb(result), next);
  else if (result instanceof Uint8Array) response.send(result);
  else if (typeof result !== 'string') response.json(result);
  // Express would call a string HTML, and it may hold what a user typed.
  else (response.get('Content-Type') ? response : response.type('text')).send(result);
}

function stream(response: Response, source: Readable, next: NextFunction): void {
  if (response.destroyed) {
    source.destroy();
    return;
  }
  pipeline(source, response, (error) => {
    if (error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE') next(error);
  });
}
