import type { Container } from '../container.ts';
import { requireHandle } from '../extension/current.ts';
import { declaredNeeds } from '../extension/dependencies-of.ts';
import { matches, misspelling } from '../extension/rules.ts';
import { nameOf } from '../keys.ts';
import type { Key } from '../types.ts';
import type { Problem } from './validate.ts';

/** In a strict container: the contextual rules that match nothing that their consumer declares. */
export function idleRules(container: Container, consumers: Set<Key | undefined> | undefined): Problem[] {
  const { engine } = requireHandle(container);
  if (!engine.family.strict) return [];
  const problems: Problem[] = [];
  for (const [consumer, rules] of engine.lineage.flatMap(({ rules }) => [...(rules ?? [])])) {
    const needs =
      consumers?.has(engine.canonical(consumer)) === false
        ? undefined
        : declaredNeeds(engine, engine.canonical(consumer));
    for (const ruled of rules.keys()) {
      if (!needs || needs.some((need) => matches(engine, ruled, need))) continue;
      const hint =
        needs.map(({ name }) => misspelling(ruled, name)).find(Boolean) ??
        'Remove it, or name the class that takes this.';
      problems.push({
        code: 'IOC_INVALID_ARGUMENT',
        path: [nameOf(consumer), nameOf(ruled)],
        message: `The rule for ${nameOf(ruled)} matches none of the dependencies of ${nameOf(consumer)}. ${hint}`,
      });
    }
  }
  return problems;
}
