import { finished, type Readable } from 'node:stream';
import type { NextFunction, Response } from 'express';
import { readableOf } from '../node/readable.ts';
import { bytesOf, isResponse } from '../shared/results.ts';

/** These describe one connection, and so not the one that a fetched response is passed on to. */
const CONNECTION_HEADERS = new Set(['connection', 'keep-alive', 'transfer-encoding']);

/** Sends what an action returned, unless it has answered for itself. */
export function send(response: Response, result: unknown, next: NextFunction): void {
  if (result === undefined || result === response) return;
  const content = result instanceof Blob ? new Response(result) : result;
  const readable = readableOf(isResponse(content) ? content.body : content);
  if (response.headersSent) {
    // After `flushHeaders` the body is still owed. After a timeout's answer it is not.
    if (readable) stream(response, readable, next);
    return;
  }

  if (isResponse(content)) copyHead(content, response);
  const bytes = bytesOf(content);
  if (readable) stream(response, readable, next);
  else if (isResponse(content)) response.end();
  // Express 4 would send any other bytes as JSON.
  else if (bytes) response.send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  else if (typeof content !== 'string') response.json(content);
  // Express would call a string HTML, and it may hold what a user typed.
  else (response.get('Content-Type') ? response : response.type('text')).send(content);
}

function copyHead({ status, headers, type }: globalThis.Response, response: Response): void {
  // `fetch` has decoded the body, but keeps the headers that describe its encoding.
  const decoded = type !== 'default' && headers.has('content-encoding');
  response.status(status);
  for (const [name, value] of headers) {
    if (CONNECTION_HEADERS.has(name) || (decoded && /^content-(encoding|length)$/.test(name))) continue;
    if (name === 'set-cookie') response.append(name, value);
    else response.setHeader(name, value);
  }
}

/** Not `pipeline`, which destroys the response even if the error handler could still use it. */
function stream(response: Response, source: Readable, next: NextFunction): void {
  const isOver = (): boolean => response.destroyed || response.writableEnded;
  finished(source, { writable: false }, (error) => {
    if (!error || isOver()) return;
    if (response.headersSent) response.destroy();
    else
      for (const name of ['Content-Type', 'Content-Length', 'Content-Encoding']) response.removeHeader(name);
    next(error);
  });
  if (isOver()) {
    source.destroy();
    return;
  }
  response.once('close', () => source.destroy());
  source.pipe(response);
}
