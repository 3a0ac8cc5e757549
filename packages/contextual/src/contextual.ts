import { type Concrete, Container, config, type Key, type Tag, tagged } from '@ioc/core';
import { addRule, check, type Gift, isKey } from '@ioc/core/extension';
import type { Contextual } from './types.ts';

/**
 * Gives some consumers something other than the default binding.
 *
 * @example
 * const { when } = contextual(app);
 * when(PhotoController).needs(Filesystem).give(LocalDisk);
 * when(Billing).needs('$taxRate').give(0.2);
 */
export function contextual(container: Container): Contextual {
  check(container instanceof Container, 'a container', container);
  return {
    when(oneOrMany) {
      const consumers = [oneOrMany].flat();
      for (const consumer of consumers)
        check(isKey(consumer), 'a consumer (a class or another key)', consumer);
      return { needs: (need: Key) => giver(container, consumers, need) };
    },
  };
}

function giver(container: Container, consumers: readonly Key[], need: Key) {
  check(isKey(need), "a key, or '$name' for a named parameter", need);
  const isNamed = typeof need === 'string' && need.startsWith('$');
  const add = (gift: Gift): void => {
    for (const consumer of consumers) addRule(container, consumer, need, gift);
  };
  return {
    give: (given: unknown) => add(isNamed ? namedGift(given) : serviceGift(need, given)),
    giveValue: (value: unknown) => add({ value }),
    giveTagged: (tag: Tag) => add({ dependency: tagged(tag) }),
    giveConfig: (path: string, fallback?: unknown) => add({ dependency: config(path, fallback) }),
  };
}

const isConcrete = (given: unknown): given is Concrete => typeof given === 'function' || isKey(given);

/** For a named parameter, a string or a symbol is a value and not a key. */
const namedGift = (given: unknown): Gift =>
  isConcrete(given) && Object(given) === given ? { concrete: given } : { value: given };

const serviceGift = (need: Key, given: unknown): Gift =>
  Array.isArray(given)
    ? { concretes: Array.from(given, (item) => toConcrete(need, item)) }
    : { concrete: toConcrete(need, given) };

function toConcrete(need: Key, given: unknown): Concrete {
  const named = typeof need === 'string' ? `needs('$${need}') for a parameter of that name, or ` : '';
  check(isConcrete(given), `a class, key or factory (use ${named}giveValue() for a value)`, given);
  return given;
}
