import { describe, expect, test } from 'vitest';
import { awaitedRows, awaitingLibraries } from '../src/awaiting/library.ts';
import { Controller, Database, Session, UnitOfWork, verifyHandler } from '../src/awaiting/request.ts';
import { load } from '../src/classes.ts';
import { features, wireFeature } from '../src/features.ts';
import { canRun, libraries } from '../src/library.ts';
import { operationOf, verify } from '../src/operation.ts';
import { cases } from '../src/scale/cases.ts';
import { scenarios } from '../src/scenarios.ts';

describe.each(Object.entries(scenarios))('%s', (_, scenario) => {
  const able = Object.entries(libraries).filter(([name]) => canRun(name, scenario));
  test.each(able)(
    '%s builds the same graph',
    async (_, loadLibrary) => {
      const program = await load(scenario);
      const operation = operationOf(program, await loadLibrary());
      await expect(verify(program, operation)).resolves.toBeUndefined();
    },
    60_000,
  );
});

test.each([
  ['singleton', 'transient', /should be shared/],
  ['scoped', 'transient', /should be shared/],
  ['transient', 'singleton', /should be new/],
])('a library that makes a %s service %s is caught', async (declared, actual, complaint) => {
  const program = await load(declared === 'transient' ? scenarios.transient : scenarios.request);
  const services = program.services.map((it) =>
    it.lifetime === declared ? { ...it, lifetime: actual } : it,
  );
  const operation = operationOf({ ...program, services }, await libraries['@ioc']());
  await expect(verify(program, operation)).rejects.toThrow(complaint);
});

describe.each(Object.entries(awaitedRows))('%s', (_, row) => {
  test.each(Object.entries(awaitingLibraries))(
    '%s gives the same results',
    async (_, loadLibrary) => {
      const wired = await row.wire(await loadLibrary());
      await expect(wired.verify()).resolves.toBeUndefined();
    },
    60_000,
  );
});

const database = new Database();
let firstSession: Session | undefined;

test.each([
  ['keeps one session', { sessionOf: (incoming) => (firstSession ??= new Session(incoming)) }, /own request/],
  ['builds two units of work', { passOn: () => new UnitOfWork(database) }, /work should be shared/],
  ['disposes nothing', { end() {} }, /disposed at the end/],
  ['builds the singleton again', { databaseOf: () => new Database() }, /database should be shared/],
])('a request handler that %s is caught', async (_, fault, complaint) => {
  const { sessionOf, passOn, end, databaseOf } = {
    sessionOf: Session.open,
    passOn: (work) => work,
    end: (work) => work[Symbol.dispose](),
    databaseOf: () => database,
    ...fault,
  };
  const handle = async (incoming) => {
    const work = new UnitOfWork(databaseOf());
    const reply = await new Controller(work).handle(await sessionOf(incoming), passOn(work));
    end(work);
    return reply;
  };
  await expect(verifyHandler(handle)).rejects.toThrow(complaint);
});

test.each(Object.entries(features))('the feature %s gives the right results', async (_, feature) => {
  await expect(wireFeature(feature).verify()).resolves.toBeUndefined();
});

test.each(Object.entries(cases))('the scale case %s gives the right results', async (_, { prepare }) => {
  expect(await prepare(100)()).toBeTypeOf('object');
});
