import { through } from '../run/failure.ts';
import { type Compiler, type Runner, runnerOf } from './recipe.ts';

/** Each common number of arguments has its own call: spreading an array costs more than most constructors. */
export const toClosures: Compiler = ({ plan, target, parts }, keeper) => {
  const runners = parts.map((part) => runnerOf(part, toClosures));
  const [a, b, c, d] = runners as [Runner, Runner, Runner, Runner];
  const count = runners.length;
  const build: Runner = (at) => {
    try {
      if (!target) return a(at);
      if (count === 0) return new target();
      if (count === 1) return new target(a(at));
      if (count === 2) return new target(a(at), b(at));
      if (count === 3) return new target(a(at), b(at), c(at));
      if (count === 4) return new target(a(at), b(at), c(at), d(at));
      return new target(...runners.map((run) => run(at)));
    } catch (error) {
      throw through(error, plan);
    }
  };
  return keeper ? (at) => keeper(at, build(at), true) : build;
};
