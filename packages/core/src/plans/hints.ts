import { nameOf } from '../keys.ts';
import type { Need } from '../needs.ts';
import type { Key } from '../types.ts';
import type { Engine } from './engine.ts';
import { stack } from './state/stack.ts';

// What an error says of its likely cause. None of this runs unless something has failed.

/** Whether two names differ only in case, or in one short stretch. */
export function isNear(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  let same = 0;
  while (same < shorter && a[same] === b[same]) same++;
  for (let fromEnd = -1; same < shorter && a.at(fromEnd) === b.at(fromEnd); fromEnd--) same++;
  return longer - same <= Math.min(2, Math.floor(longer / 3));
}

export function didYouMean(name: string, candidates: (string | undefined)[]): string {
  const near = candidates.find((candidate) => candidate !== undefined && isNear(name, candidate));
  return near === undefined ? '' : ` Did you mean "${near}"?`;
}

/** Why a key may have no binding, or nothing. */
export function unboundHint(engine: Engine, key: Key): string {
  const name = nameOf(key);
  const keys = [
    ...engine.lineage.flatMap(({ entries }) => [...entries.keys()]),
    ...(engine.family.deferrals?.keys() ?? []),
  ];
  const names = keys.filter((other) => other !== key && engine.isBound(other)).map(nameOf);
  if (names.includes(name))
    return ` Another key named ${name} is bound. Was it declared twice, or its module loaded twice?`;
  return engine.family.unbooted?.hint ?? (typeof key === 'function' ? '' : didYouMean(name, names));
}

export function missingParameter(
  engine: Engine,
  { name, type, hint }: Need,
  index: number,
  consumer?: Key,
): string {
  const parameter = name === undefined ? index + 1 : `"${name}"`;
  const subject = `Nothing gives parameter ${parameter}${consumer === undefined ? '' : ` of ${nameOf(consumer)}`}`;
  const fix =
    name === undefined
      ? 'Declare it in "static inject"'
      : 'Pass it by name, or give it with a contextual rule';
  if (name !== undefined) {
    // The plan that fails is on top of the stack, and its consumer is below it.
    const passed = Object.keys(stack.params[stack.size - 2] ?? {}).find((other) => isNear(name, other));
    const rule = consumer === undefined ? undefined : engine.family.rules?.hint(engine, consumer, name);
    if (passed !== undefined) return `${subject}, but "${passed}" was passed. Did you mean "${name}"?`;
    if (rule) return `${subject}. ${rule}`;
  }
  if (hint) return `${subject}. ${hint}`;
  const shortType = type?.split('.').pop();
  return shortType
    ? `${subject}: ${type} has no token. ${fix}, or add beside the type: export const ${shortType} = token<${shortType}>('${shortType}');`
    : `${subject}. ${fix}.`;
}
