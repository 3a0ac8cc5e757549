// Decorators are called here as compiled code calls them.

import { execFileSync } from 'node:child_process';
import { contextual } from '@ioc/contextual';
import { Container, token } from '@ioc/core';
import { validate } from '@ioc/core/inspect';
import { inject, injectable, scoped, singleton } from '@ioc/decorators';
import { expect, test } from 'vitest';

const Region = token('Region');

const newClass = () =>
  class Uploads {
    static helper() {}
    constructor(region) {
      this.region = region;
    }
    method() {}
  };

test('validate and contextual rules see what @inject declares', () => {
  const Uploads = newClass();
  inject(Region)(Uploads, undefined, 0);
  const app = new Container();
  expect(validate(app, [Uploads])).toMatchObject([{ path: ['Uploads', 'Region'] }]);
  contextual(app)
    .when(Uploads)
    .needs(Region)
    .give(() => 'eu');
  expect(app.make(Uploads).region).toBe('eu');
});

test('each container has its own singleton, which it disposes, and a binding replaces the lifetime', async () => {
  class Pool {
    isOpen = true;
    [Symbol.dispose]() {
      this.isOpen = false;
    }
  }
  singleton()(Pool);
  const [first, second] = [new Container(), new Container()];
  const pools = [first.make(Pool), second.make(Pool)];
  await first.dispose();
  expect(pools.map((pool) => pool.isOpen)).toEqual([false, true]);

  second.bind('pool', Pool);
  expect(second.make('pool')).toBe(pools[1]);
  second.bind(Pool);
  expect(second.make(Pool)).not.toBe(second.make(Pool));
});

test('a parameter that nothing declares says what to add', () => {
  const Uploads = newClass();
  injectable()(Uploads);
  expect(() => new Container().make(Uploads)).toThrow(/parameter 1 of Uploads\. Add @inject\(key\)/);
});

test('the metadata of accessors and static methods is passed over', () => {
  class Settings {
    get secret() {
      throw new Error('read');
    }
    static load() {}
  }
  injectable()(Settings);
  Reflect.metadata('design:paramtypes', [String])(Settings.prototype, 'secret');
  Reflect.metadata('design:paramtypes', [newClass()])(Settings, 'load');
  expect(new Container().make(Settings)).toBeInstanceOf(Settings);
});

test.each([
  ['an undefined key', /circular import/i, () => inject(undefined)],
  ['an undefined entry', /circular import/i, () => injectable(Region, undefined)],
  ['options', /key/, () => injectable({ scope: 'request' })],
  ['a lifecycle', /key/, () => scoped(3)],
  ['a property', /Properties are not injected/, (C) => inject(Region)(C.prototype, 'region')],
  ['a standard field', /goes on a parameter/, () => inject(Region)(undefined, { kind: 'field' })],
  ['a static method', /instance method/, (C) => inject(Region)(C, 'helper', 0)],
  ['a method', /goes on a class/, (C) => singleton()(C.prototype, 'method')],
  ['a standard method', /goes on a class/, (C) => singleton()(C.helper, { kind: 'method' })],
  ['two lifetimes', /has a lifetime already/, (C) => [singleton()(C), scoped()(C)]],
  ['entries beside @inject', /twice/, (C) => [inject(Region)(C, undefined, 0), injectable(Region)(C)]],
])('%s is refused where it is written', (_, message, decorate) => {
  const error = { code: 'IOC_INVALID_ARGUMENT', message: expect.stringMatching(message) };
  expect(() => decorate(newClass())).toThrow(expect.objectContaining(error));
});

test.each(['reflect-metadata', 'reflect-metadata-0.1'])(
  '%s still works when it is loaded later',
  (library) => {
    const script = `
    const before = Reflect.ownKeys(Reflect);
    const added = () => Reflect.ownKeys(Reflect).filter((name) => !before.includes(name));
    const { injectable } = await import('@ioc/decorators');
    const byImport = added();
    injectable();
    const byUse = added();
    await import('${library}');
    class Entity {}
    Reflect.metadata('design:type', 'text')(Entity.prototype, 'title');
    console.log(JSON.stringify([byImport, byUse, Reflect.getMetadata('design:type', Entity.prototype, 'title')]));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script]);
    expect(JSON.parse(output)).toEqual([[], ['metadata'], 'text']);
  },
);
