import { expect, test } from 'vitest';
import { programs, replay, usesWhen } from './laravel-replay.ts';

// The programs with contextual rules are replayed in @ioc/contextual.
test.each(programs.filter((program) => !usesWhen(program)))(
  'program $number gives what Laravel gave',
  (program) => {
    expect(replay(program)).toEqual(program.expect);
  },
);
