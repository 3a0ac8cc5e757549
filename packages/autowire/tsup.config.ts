import { library } from '../../tsup.base.ts';

const entriesIn = (folder: string, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, `${folder}/${name}.ts`]));

export default library([], {
  entry: {
    ...entriesIn('src', ['vite', 'esbuild', 'rollup', 'webpack', 'register', 'hooks']),
    ...entriesIn('src/entries', ['loader', 'jest', 'bun', 'transform']),
  },
  shims: true,
  removeNodeProtocol: false,
});
