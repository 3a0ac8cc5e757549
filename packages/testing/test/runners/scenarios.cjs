const assert = require('node:assert/strict');
const { contextual } = require('@ioc/contextual');
const { Container, param, token } = require('@ioc/core');
const { facade } = require('@ioc/facades');
const { testing } = require('@ioc/testing');

const Mailer = token('Mailer');
const Mail = facade(Mailer);

class Smtp {
  #name = 'smtp';
  send(to) {
    return `${this.#name} ${to}`;
  }
  async sendLater(to) {
    await null;
    return this.send(to);
  }
}

class Signup {
  static inject = [Mailer, param('greeting')];
  constructor(mailer, greeting) {
    this.welcome = () => mailer.send(greeting);
  }
}

/** Declares the same tests under any runner. `callsOf` gives a mock function's arguments as text. */
module.exports = ({ test, fn, callsOf }) => {
  const scenario = (name, run) =>
    test(name, () => {
      const app = Container.setInstance(new Container());
      app.singleton(Mailer, Smtp);
      app.singleton(Signup);
      contextual(app).when(Signup).needs('$greeting').give('hello');
      return run(app, testing(app, { fn }));
    });

  scenario('swap and restore', (app, t) => {
    const original = app.make(Signup);
    const swap = t.swap(Mail, { send: () => 'fake' });
    assert.equal(app.make(Signup).welcome(), 'fake');
    swap.restore();
    assert.equal(app.make(Signup), original);
  });

  scenario('mock', async (_, t) => {
    const { queue } = t.mock('other');
    const mailer = await t.mock(Mailer, { send: () => 'fake', queue });
    assert.equal(Mail.send('a'), 'fake');
    assert.equal(Mail.sendLater('b'), undefined);
    assert.equal(callsOf(mailer.send), 'a');
    assert.equal(callsOf(mailer.sendLater), 'b');
    assert.equal(mailer.queue, queue);
  });

  scenario('a destructured facade method follows mocks', (_, t) => {
    t.mock(Mailer);
    const { send } = Mail;
    const mailer = t.mock(Mailer);
    send('a');
    assert.equal(callsOf(mailer.send), 'a');
  });

  scenario('partialMock', async (_, t) => {
    const mailer = t.partialMock(Mailer, { send: () => 'fake' });
    assert.equal(await Mail.sendLater('a'), 'fake');
    assert.equal(callsOf(mailer.sendLater), 'a');
  });

  scenario('spy', (app, t) => {
    const mailer = t.spy(Mailer);
    assert.equal(app.make(Signup).welcome(), 'smtp hello');
    assert.equal(callsOf(mailer.send), 'hello');
  });

  scenario('unit', (_, t) => {
    const { subject, mockOf } = t.unit(Signup, { greeting: 'hi' });
    subject.welcome();
    assert.equal(callsOf(mockOf(Mailer).send), 'hi');
  });

  scenario('isolate', async (_, t) => {
    const run = (name) =>
      t.isolate(async () => {
        t.swap(Mailer, { send: () => name });
        await new Promise(setImmediate);
        return Mail.send();
      });
    assert.equal((await Promise.all([run('a'), run('b')])).join(), 'a,b');
    assert.equal(Mail.send('c'), 'smtp c');
  });
};
