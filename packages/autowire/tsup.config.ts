import { library } from '../../tsup.base.ts';

export default library(
  ['vite', 'esbuild', 'rollup', 'webpack', 'register', 'hooks'].map((entry) => `src/${entry}.ts`),
  { shims: true, removeNodeProtocol: false },
);
