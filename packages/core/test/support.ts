import { setImmediate } from 'node:timers/promises';
import { ContainerError } from '@ioc/core';
import { expect } from 'vitest';

/** A class with a name and dependencies. Its objects keep their constructor's arguments in `args`. */
export function service(name, inject = [], statics = {}) {
  class Service {
    constructor(...args) {
      this.args = args;
    }
  }
  return Object.assign(Object.defineProperty(Service, 'name', { value: name }), { inject }, statics);
}

/** Like `service`, but disposing one of its objects adds the name to `log`. */
export function closable(log, name, inject = [], statics = {}) {
  const Service = service(name, inject, statics);
  Service.prototype[Symbol.dispose] = () => void log.push(name);
  return Service;
}

/** What the callback throws. */
export function thrownBy(callback) {
  try {
    callback();
  } catch (error) {
    return error;
  }
  return expect.fail('Expected an error, but nothing was thrown.');
}

/** What the promise rejects with. */
export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('Expected a rejection, but the promise was fulfilled.'),
    (error) => error,
  );

function checkFailure(error, code, path) {
  if (!(error instanceof ContainerError)) throw error;
  expect(error.code, error.message).toBe(code);
  if (path) expect(error.path).toEqual(path);
  return error;
}

/** Asserts a `ContainerError` with that code and, if one is given, that path. Returns the error. */
export const expectFailure = (callback, code, path?) => checkFailure(thrownBy(callback), code, path);

/** `expectFailure` for a promise. */
export const expectRejection = async (promise, code, path?) =>
  checkFailure(await rejectionOf(promise), code, path);

/** A promise that the test settles by hand. */
export function gate() {
  const controls = {};
  const promise = new Promise((open, fail) => Object.assign(controls, { open, fail }));
  return { promise, ...controls };
}

/** Lets every promise job run, and Node report unhandled rejections. */
export const turn = () => setImmediate();

export const times = (count, callback) => Array.from({ length: count }, (_, index) => callback(index));

/** Runs a callback often enough for its plans to reach the fastest tier, and returns the last result. */
export const warm = (callback) => times(100, callback).at(-1);

export const fail = (error) => {
  throw error;
};

export const FALSY = [undefined, null, false, 0, '', Number.NaN];

export const AWKWARD_NAMES = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', ''];
