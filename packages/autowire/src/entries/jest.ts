import { createHash } from 'node:crypto';
import { Compiler } from '../compile/compiler.ts';
import { hoistMocks } from '../compile/hoist-mocks.ts';
import { memo } from '../project/memo.ts';
import type { SourceMap } from '../source-map.ts';
import { Wiring } from '../wiring.ts';

/** What Jest says about the file that it wants. */
interface JestContext {
  config?: { resetModules?: boolean };
  configString: string;
  instrument: boolean;
  supportsStaticESM: boolean;
}

interface JestTransformer {
  getCacheKey(source: string, file: string, context: JestContext): string;
  process(source: string, file: string, context: JestContext): { code: string; map: SourceMap };
}

/** With `requires`, a file that depends on when it loads is left until the first `make`, as in Node's CommonJS. */
function start(requires: boolean) {
  const compiler = new Compiler(new Wiring({ server: true, requires: () => requires, mocks: requires }));
  const compile = memo((asModule: boolean) =>
    memo((file: string) =>
      asModule ? compiler.compile(file, 'module') : compiler.compile(file, 'commonjs', [hoistMocks]),
    ),
  );
  return { compiler, compile };
}

const sessions = new Map<boolean, ReturnType<typeof start>>();

function outputOf(file: string, { supportsStaticESM, config }: JestContext) {
  // After a reset, `require` would give another copy of the class than the test has.
  const requires = !supportsStaticESM && !config?.resetModules;
  const session = sessions.get(requires) ?? start(requires);
  sessions.set(requires, session);
  return session.compile(!!supportsStaticESM)(file);
}

/** Jest calls this for each test file, which is the moment to notice an edit in watch mode. */
function createTransformer(options: object = {}): JestTransformer {
  if (Object.keys(options).length > 0) {
    throw new TypeError('@ioc/autowire/jest takes no options. It follows tsconfig.json.');
  }
  for (const [requires, { compiler }] of sessions) if (compiler.isOutdated) sessions.delete(requires);

  return {
    // The output depends on other files, so nothing less than itself says that a cached copy is still right.
    getCacheKey: (_source, file, context) =>
      createHash('sha256')
        .update(JSON.stringify([outputOf(file, context), context.configString, context.instrument]))
        .digest('hex')
        .slice(0, 32),
    process: (_source, file, context) => outputOf(file, context),
  };
}

/**
 * Autowires and compiles TypeScript for Jest, in place of ts-jest or Babel. It does not check types.
 *
 * @example
 * export default { transform: { '\\.[cm]?tsx?$': '@ioc/autowire/jest' } };
 */
export default { createTransformer };
