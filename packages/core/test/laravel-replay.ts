import { readFileSync } from 'node:fs';
import { Container, ContainerError, param, token } from '@ioc/core';

/**
 * 150 random programs, each with what Laravel's container (8.83 and 13 agree) gave at every step.
 * `C…` is a class, `I…` an interface, `s…` a string key, `a…` an alias, `t…` a tag, `$n` a named parameter.
 * An object prints as `label#id(parts)` the first time and as `label#id` afterwards.
 */
export const programs = readFileSync(new URL('./fixtures/laravel-programs.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line, index) => ({ number: index + 1, ...JSON.parse(line) }));

export const usesWhen = ({ steps }) => steps.some(([verb]) => verb === 'when');

/** Runs a program and returns what was seen at each step. `contextual` is needed for `when` steps. */
export function replay({ classes, steps }, contextual) {
  const app = new Container();
  const keys = new Map();
  const keyOf = (name) => {
    if (!keys.has(name)) keys.set(name, createKey(name));
    return keys.get(name);
  };
  const createKey = (name) => {
    if (name[0] === 'I') return token(name);
    if (name[0] !== 'C') return name;
    return class {
      static inject = classes[name].map((need) => (need[0] === '$' ? param(need.slice(1)) : keyOf(need)));
      constructor(...parts) {
        Object.assign(this, { label: name, parts });
      }
    };
  };
  const concreteOf = (concrete) => {
    if (concrete === null) return undefined;
    if (typeof concrete === 'string') return keyOf(concrete);
    if (typeof concrete === 'number') return concrete;
    return (c, params) => ({
      label: concrete.factory,
      parts: [...concrete.uses.map((name) => c.make(keyOf(name))), ...Object.values(params)],
    });
  };

  const ids = new Map();
  const print = (value) => {
    if (typeof value !== 'object') return String(value);
    if (ids.has(value)) return `${value.label}#${ids.get(value)}`;
    ids.set(value, ids.size);
    return `${value.label}#${ids.get(value)}(${value.parts.map(print).join(' ')})`;
  };

  let seen = [];
  const register = (verb) => (key, concrete) => app[verb](key, concreteOf(concrete));
  const ask = (verb) => (key, params) => seen.push(print(app[verb](key, params)));
  const verbs = {
    ...Object.fromEntries(
      ['bind', 'singleton', 'bindIf', 'singletonIf'].map((verb) => [verb, register(verb)]),
    ),
    ...Object.fromEntries(
      ['make', 'makeWith', 'bound', 'resolved', 'isShared'].map((verb) => [verb, ask(verb)]),
    ),
    instance: (key, label) => app.instance(key, { label, parts: [] }),
    extend: (key, label) => app.extend(key, (inner) => ({ label, parts: [inner] })),
    when: (key, need, given) => contextual(app).when(key).needs(keyOf(need)).give(concreteOf(given)),
    alias: (key, name) => app.alias(key, name),
    tag: (key, tag) => app.tag(key, tag),
    tagged: (tag) => {
      for (const value of app.tagged(tag)) seen.push(print(value));
    },
    forgetInstance: (key) => app.forgetInstance(key),
    rebinding: (key) => app.rebinding(key, (_, value) => seen.push(`rebound:${print(value)}`)),
  };

  return steps.map(([verb, name, ...rest]) => {
    seen = [];
    try {
      verbs[verb](keyOf(name), ...rest);
    } catch (error) {
      if (!(error instanceof ContainerError)) throw error;
      seen.push('error');
    }
    return seen.join(' ');
  });
}
