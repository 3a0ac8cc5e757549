import { contextual } from '@ioc/contextual';
import { type Class, Container, injected, token } from '@ioc/core';
import { expectTypeOf, test } from 'vitest';

interface Disk {
  put(path: string): void;
}
const Disk = token<Disk>('Disk');
const Port = token<number>('Port');
class Local {
  put(_path: string): void {}
}
class Miswired extends Local {
  static inject = [Port] as const;
  constructor(readonly root: string) {
    super();
  }
}
class Clock {
  now = 0;
}
class Photos {}

declare module '@ioc/core' {
  interface Bindings {
    local: Local;
    clock: Clock;
  }
}

const { when } = contextual(new Container());
const disk = when(Photos).needs(Disk);

test('a service is given what fits it', () => {
  disk.give(Local);
  disk.give('local');
  disk.give(async () => new Local());
  disk.give([Local, 'local', (c) => c.make(Local)]);
  disk.give(() => [new Local()]);
  disk.giveValue(new Local());
  disk.give((c, _params, { consumer }) => {
    expectTypeOf(c).toEqualTypeOf<Container>();
    expectTypeOf(consumer).toEqualTypeOf<Class | undefined>();
    return new Local();
  });
});

test('the wrong type is an error', () => {
  // @ts-expect-error a class of another type
  disk.give(Clock);
  // @ts-expect-error a token of another type
  disk.give(Port);
  // @ts-expect-error a declared string of another type
  disk.give('clock');
  // @ts-expect-error a factory of another type
  disk.give(() => new Clock());
  // @ts-expect-error one wrong item
  disk.give([Local, Clock]);
  // @ts-expect-error its inject does not fit its constructor
  disk.give(Miswired);
  // @ts-expect-error nor does it in a list
  disk.give([Miswired]);
  // @ts-expect-error a value needs giveValue
  disk.give(new Local());
  // @ts-expect-error a value of another type
  disk.giveValue(new Clock());
  // @ts-expect-error a fallback of another type
  when(Photos).needs(Port).giveConfig('port', '80');
});

test('a named parameter takes anything, unless its type is given', () => {
  when(Photos).needs('$rate').give(0.2);
  when(Photos)
    .needs('$rate')
    .give((c) => expectTypeOf(c).toEqualTypeOf<Container>());
  const rate = when(Photos).needs<number>('$rate');
  rate.give(0);
  rate.give(Port);
  rate.give(() => 0.2);
  // @ts-expect-error not a number
  rate.give('0.2');
  // @ts-expect-error not a factory of one
  rate.give(() => '0.2');
});

test('an injected function is given wherever a factory is', () => {
  const local = injected([Port], () => new Local());
  const clock = injected([Port], (port) => ({ now: port }));
  disk.give(local);
  disk.give([Local, local, injected([Local], async (local) => local)]);
  disk.give(injected([Local], (local) => [local, local]));
  when(Photos).needs<Clock>('$clock').give(clock);
  // @ts-expect-error of another type
  disk.give(clock);
  // @ts-expect-error of another type, in a list
  disk.give([local, clock]);
  // @ts-expect-error of another type, for a name
  when(Photos).needs<number>('$rate').give(clock);
});
