import { disposeMethod } from '../run/disposal.ts';
import { through } from '../run/failure.ts';
import type { Compiler, Construction, Runner } from './recipe.ts';
import type { Scoped } from './scoped.ts';

/** A class can be reached by many paths. */
const compiled = new WeakMap<Construction, Runner>();

export const toClosures: Compiler = (part) => {
  if ('run' in part) return part.run;
  if ('value' in part) return () => part.value;
  if ('slot' in part) return scoped(part);
  const runner = compiled.get(part) ?? constructs(part);
  compiled.set(part, runner);
  return runner;
};

/** Each common number of arguments has its own call: spreading an array costs more than most constructors. */
function constructs({ plan, target, parts }: Construction): Runner {
  const runners = parts.map(toClosures);
  const [a, b, c, d] = runners as [Runner, Runner, Runner, Runner];
  const count = runners.length;
  return (at, scope) => {
    try {
      if (target === undefined) return a(at, scope);
      if (count === 0) return new target();
      if (count === 1) return new target(a(at, scope));
      if (count === 2) return new target(a(at, scope), b(at, scope));
      if (count === 3) return new target(a(at, scope), b(at, scope), c(at, scope));
      if (count === 4) return new target(a(at, scope), b(at, scope), c(at, scope), d(at, scope));
      return new target(...runners.map((run) => run(at, scope)));
    } catch (error) {
      throw through(error, plan);
    }
  };
}

function scoped({ slot, read, construction, owned, own }: Scoped): Runner {
  const build = construction && toClosures(construction);
  return (at, scope) => {
    let value = scope.values[slot];
    if (value !== undefined) return value;
    if (build === undefined || scope.holders?.[slot]?.cell !== undefined) return read(at, scope);
    value = build(at, scope);
    if (owned || disposeMethod(value)) own(scope, value);
    else scope.values[slot] = value;
    return value;
  };
}
