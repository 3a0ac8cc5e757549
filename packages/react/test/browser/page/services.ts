import { Container, token } from '@ioc/core';

export const RoomName = token('RoomName');
export const Topic = token('Topic');

globalThis.events ??= [];

export class Connection {
  static inject = [RoomName];
  protocol = 'v1';
  constructor(room) {
    this.room = room;
    this.log('open');
  }
  log(event) {
    globalThis.events.push(`${event} ${this.room} ${this.protocol}`);
  }
  [Symbol.dispose]() {
    this.log('close');
  }
}

export const app = new Container();
app.scoped(RoomName);
app.scoped(Connection);
app.scoped(Topic, async (c) => (await fetch(`/topics/${c.make(RoomName)}`)).text());

import.meta.hot?.dispose(() => app.dispose());
