import type { Container } from '@ioc/core';

export interface Event {
  /** Also the tag of the event's listeners. */
  readonly name: string;
}

export interface Listener<E extends Event> {
  handle(event: E): void | Promise<void>;
}

export class Dispatcher {
  constructor(private readonly container: Container) {}

  /** Runs the listeners in tagging order. Each is built only when its turn comes. */
  async dispatch<E extends Event>(event: E): Promise<void> {
    for (const listener of this.container.tagged<Listener<E>>(event.name)) await listener.handle(event);
  }
}
