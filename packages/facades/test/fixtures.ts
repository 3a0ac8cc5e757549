import { Container } from '@ioc/core';
import { expect, onTestFinished } from 'vitest';

export class Store {
  #items = new Map();
  #prefix = '';
  put(key, value) {
    this.#items.set(key, value);
    return this;
  }
  get(key) {
    return this.#items.get(key);
  }
  get prefix() {
    return this.#prefix;
  }
  set prefix(prefix) {
    this.#prefix = prefix;
  }
}

/** A new process-wide container, for this test. */
export function useContainer(container = new Container()) {
  onTestFinished(() => void Container.setInstance(null));
  return Container.setInstance(container);
}

export const withCode = (code) => expect.objectContaining({ code });
