require('./scenarios.cjs')({ test, fn: jest.fn, callsOf: ({ mock }) => mock.calls.join() });

test("Jest's matchers accept mocks", () => {
  const { Container } = require('@ioc/core');
  const mailer = require('@ioc/testing').testing(new Container(), { fn: jest.fn }).mock('mailer');
  mailer.send(mailer);
  expect(mailer.send).toHaveBeenCalledWith(mailer);
  expect(mailer).not.toEqual({ other: true });
});
