import { createContainer, injectable, injectableClass, type Token, token } from 'ditox';
import { at } from '../at.ts';
import type { Library } from '../library.ts';
import { REQUEST } from '../scenarios.ts';

export const ditox: Library = ({ concretes, services, roots, classOf, factoryOf, injectedOf }) => {
  const tokens = new Map([REQUEST, ...services.map(({ name }) => name)].map((name) => [name, token(name)]));
  const tokenOf = (name: string): Token<unknown> => tokens.get(name) as Token<unknown>;
  const bindings = services.map(({ name, lifetime, needs }) => ({
    name,
    key: tokenOf(name),
    target: classOf(name),
    tokens: needs.map(tokenOf),
    scope: lifetime,
  }));
  const scoped = bindings
    .filter(({ scope }) => scope === 'scoped')
    .map(({ key, target, tokens }) => ({ key, factory: injectableClass(target, ...tokens) }));
  const keys = roots.map(tokenOf);
  const Request = tokenOf(REQUEST);

  return () => {
    const container = createContainer();
    for (const { name, key, target, tokens, scope } of bindings) {
      if (scope === 'scoped') continue;
      if (concretes === 'classes') container.bindFactory(key, injectableClass(target, ...tokens), { scope });
      else if (concretes === 'factories')
        container.bindFactory(key, factoryOf(name, 'resolve', tokens), { scope });
      else container.bindFactory(key, injectable(injectedOf(name), ...tokens), { scope });
    }
    return {
      make: (index) => container.resolve(at(keys, index)),
      // A scoped value is kept by the container that has its factory, so each child is given the factories.
      request(value) {
        const child = createContainer(container);
        child.bindValue(Request, value);
        for (const { key, factory } of scoped) child.bindFactory(key, factory, { scope: 'scoped' });
        return [child.resolve(at(keys, 0)), child.resolve(at(keys, 1))];
      },
    };
  };
};
