import { contextual } from '@ioc/contextual';
import { Container, token } from '@ioc/core';
import { expect } from 'vitest';

export const Disk = token('Disk');
export class Local {}
export class Cloud {}

/** A new class that keeps its arguments in `args`, and the first in `got`. */
export const consumerOf = (...inject) =>
  class Consumer {
    static inject = inject;
    constructor(...args) {
      this.args = args;
      this.got = args[0];
    }
  };

export function setUp() {
  const app = new Container();
  return { app, when: contextual(app).when };
}

export const withCode = (code) => expect.objectContaining({ code });
