// Needs legacy decorators.

import { Container, config, lazy, list, optional, param, tagged, token } from '@ioc/core';
import { inject, injectable } from '@ioc/decorators';
import { report } from './report.js';

interface Mailer {
  name: string;
}
const MailerKey = token<Mailer>('Mailer');

class Clock {
  name = 'clock';
}
class FastClock extends Clock {
  override name = 'fast clock';
}

class EveryEntry {
  readonly values: unknown[];
  constructor(
    @inject('region') region: string,
    @inject(Symbol.for('zone')) zone: string,
    @inject(lazy(Clock)) clock: () => Clock,
    @inject(list(MailerKey)) mailers: Mailer[],
    @inject(tagged('clocks')) clocks: Clock[],
    @inject(config('port')) port: number,
    @inject(param('id')) id: number,
    @inject(optional('none')) fallback = 'default',
  ) {
    this.values = [region, zone, clock().name, mailers.length, clocks.length, port, id, fallback];
  }
}

@injectable()
class Declared {
  constructor(
    @inject(MailerKey) readonly mailer: Mailer,
    @inject(FastClock) readonly clock: Clock,
    readonly retries: number = 3,
  ) {}

  send(@inject(MailerKey) mailer: Mailer, @inject(param('to')) to: string) {
    return `${mailer.name} to ${to}`;
  }
}

@injectable()
class Mixed {
  constructor(
    readonly clock: Clock,
    @inject(MailerKey) readonly mailer: Mailer,
  ) {}

  /** @inject */
  stamp(clock: Clock, @inject('region') region: string) {
    return `${clock.name} in ${region}`;
  }

  zone(@inject('region') region: string) {
    return region;
  }
}

// Where tsc's metadata says `Object` for this parameter, swc's says `undefined`.
@injectable()
class Unannotated {
  constructor(
    readonly clock: Clock,
    readonly retries = 3,
  ) {}
}

@injectable()
class Undeclared {
  constructor(readonly mailer: Mailer) {}
}

class PlainHeir extends Declared {}

@injectable()
class DecoratedHeir extends Declared {
  extra = true;
}

@injectable()
class OwnConstructor extends Declared {
  constructor(clock: Clock) {
    super({ name: 'own' }, clock);
  }
}

class OwnParameters extends Declared {
  constructor(@inject('region') region: string) {
    super({ name: region }, new Clock());
  }
  override send(@inject('region') region: Mailer | string) {
    return `from ${region}`;
  }
}

class Listed {
  static inject = ['region'];
  constructor(@inject(MailerKey) readonly value: unknown) {}
}

const app = new Container();
app.instance(MailerKey, { name: 'smtp' });
app.instance('region', 'eu');
app.instance(Symbol.for('zone'), 'a');
app.instance('config', { port: 80 });
app.tag([Clock, FastClock], 'clocks');
const names = ({ mailer, clock }: Declared | Mixed) => [mailer.name, clock.name];

if (process.env.LOAD_LATER) await import(process.env.LOAD_LATER);

report({
  'every kind of entry': () => app.make(EveryEntry, { id: 7 }).values,
  'over the type, and beside a default': () => [...names(app.make(Declared)), app.make(Declared).retries],
  'a method': () => app.call([Declared, 'send'], { to: 'ann' }),
  'a method beside an autowired one': () => app.call([new Mixed(new Clock(), { name: '' }), 'zone']),
  'an interface with no @inject': () => app.make(Undeclared),
  'a plain subclass': () => [...names(app.make(PlainHeir)), app.call([PlainHeir, 'send'], { to: 'bob' })],
  'a decorated subclass': () => names(app.make(DecoratedHeir)),
  'a subclass with its own @inject': () => [
    ...names(app.make(OwnParameters)),
    app.call([OwnParameters, 'send']),
  ],
  'static inject wins': () => app.make(Listed).value,
  'by type: a constructor': () => names(app.make(Mixed)),
  'by type: beside a default with no annotation': () => app.make(Unannotated),
  'by type: a method': () => app.call([new Mixed(new Clock(), { name: '' }), 'stamp']),
  'by type: a subclass': () => names(app.make(OwnConstructor)),
});
