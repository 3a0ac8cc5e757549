import { Container } from '@ioc/core';
import { expect, test } from 'vitest';
import { expectFailure } from './support.ts';

function letters(built = []) {
  const app = new Container();
  for (const key of 'abc') app.bind(key, () => built.push(key) && key);
  return app;
}

test('one or many keys take one or many tags, in tagging order', () => {
  const app = letters();
  const symbol = Symbol('tag');
  app.tag('c', 'first');
  app.tag(['b', 'a'], ['first', symbol]);
  expect([...app.tagged('first')]).toEqual(['c', 'b', 'a']);
  expect([...app.tagged(symbol)]).toEqual(['b', 'a']);
  expect([app.tagged('first').size, app.tagged('none').size, ...app.tagged('none')]).toEqual([3, 0]);
});

test('the iterable is lazy and repeatable', () => {
  const built = [];
  const app = letters(built);
  app.tag(['a', 'b'], 'tag');
  const services = app.tagged('tag');
  expect([services.size, built]).toEqual([2, []]);
  const [first] = services;
  expect([first, built]).toEqual(['a', ['a']]);
  expect([...services, ...services]).toEqual(['a', 'b', 'a', 'b']);
  expect(built).toHaveLength(5);
});

test('a key counts once, under whichever name', () => {
  const app = letters();
  app.alias('a', 'alias');
  app.tag(['a', 'b', 'a', 'alias'], ['tag', 'tag']);
  expect([app.tagged('tag').size, ...app.tagged('tag')]).toEqual([2, 'a', 'b']);
});

test('a tag is no key, and a key may be tagged before it is bound', () => {
  const app = letters();
  app.tag('late', 'a');
  expect(app.make('a')).toBe('a');
  expectFailure(() => [...app.tagged('a')], 'IOC_UNRESOLVABLE', ['late']);
  app.instance('late', 1);
  expect([...app.tagged('a')]).toEqual([1]);
});

test('the array of keys is copied', () => {
  const app = letters();
  const keys = ['a'];
  app.tag(keys, 'tag');
  keys.push('b');
  expect([...app.tagged('tag')]).toEqual(['a']);
});
