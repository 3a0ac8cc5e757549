import { createHash } from 'node:crypto';
import { Compiler } from '../compile/compiler.ts';
import { hoistMocks } from '../compile/hoist-mocks.ts';
import { memo } from '../project/memo.ts';
import type { SourceMap } from '../source-map.ts';
import { Wiring } from '../wiring.ts';

/** What Jest says about the file that it wants. */
interface JestContext {
  configString: string;
  instrument: boolean;
  supportsStaticESM: boolean;
}

interface JestTransformer {
  getCacheKey(source: string, file: string, context: JestContext): string;
  process(source: string, file: string, context: JestContext): { code: string; map: SourceMap };
}

function start() {
  const compiler = new Compiler(new Wiring({ server: true }));
  const compile = memo((asModule: boolean) =>
    memo((file: string) =>
      asModule ? compiler.compile(file, 'module') : compiler.compile(file, 'commonjs', [hoistMocks]),
    ),
  );
  return { compiler, compile };
}

let current: ReturnType<typeof start> | undefined;

/** Jest calls this for each test file, which is the moment to notice an edit in watch mode. */
function createTransformer(options: object = {}): JestTransformer {
  if (Object.keys(options).length > 0) {
    throw new TypeError('@ioc/autowire/jest takes no options. It follows tsconfig.json.');
  }
  if (!current || current.compiler.isOutdated) current = start();
  const { compile } = current;
  const outputOf = (file: string, context: JestContext) => compile(!!context.supportsStaticESM)(file);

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
