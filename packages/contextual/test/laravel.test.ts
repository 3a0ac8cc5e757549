import { contextual } from '@ioc/contextual';
import { expect, test } from 'vitest';
import { programs, replay, usesWhen } from '../../core/test/laravel-replay.ts';

test('there are 150 programs, and some have rules', () => {
  expect(programs).toHaveLength(150);
  expect(programs.some(usesWhen)).toBe(true);
});

test.each(programs)('program $number gives what Laravel gave', (program) => {
  expect(replay(program, contextual)).toEqual(program.expect);
});
