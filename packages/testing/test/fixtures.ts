import { Container, token } from '@ioc/core';
import { testing } from '@ioc/testing';
import { expect, onTestFinished, vi } from 'vitest';

export const Mailer = token('Mailer');

export class Smtp {
  #sent = [];
  host = 'localhost';
  send(to) {
    this.#sent.push(to);
    return `sent to ${to}`;
  }
  sendAll(...recipients) {
    return recipients.map((to) => this.send(to));
  }
  async sendAfter(ready, to) {
    await ready;
    return this.send(to);
  }
  via(host) {
    this.host = host;
    return this;
  }
  get count() {
    return this.#sent.length;
  }
}

/** A new class that keeps its arguments in `args`, and the first in `got`. */
export const consumerOf = (...inject) =>
  class Consumer {
    static inject = inject;
    constructor(...args) {
      this.args = args;
      this.got = args[0];
    }
  };

/** A process-wide container for this test, with a singleton `Mailer`. */
export function setUp() {
  const app = Container.setInstance(new Container());
  onTestFinished(() => void Container.setInstance(null));
  app.singleton(Mailer, Smtp);
  return { app, t: testing(app, { fn: vi.fn }) };
}

export const withCode = (code) => expect.objectContaining({ code });
