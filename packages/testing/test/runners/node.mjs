import { mock, test } from 'node:test';
import declare from './scenarios.cjs';

declare({ test, fn: mock.fn, callsOf: ({ mock }) => mock.calls.map((call) => call.arguments).join() });
