import { readdirSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import type { PluginBuild } from 'esbuild';
import { NAME } from '../plugin.ts';
import { memo } from '../project/memo.ts';
import type { Answer, Resolver } from '../project/resolver.ts';
import type { Ask } from '../project/survey.ts';

const CROWD = 200;

/** The file that esbuild itself would find. It goes along with a question, as its `pluginData`. */
export class Guess {
  readonly specifier: string;
  readonly file: string;

  constructor(specifier: string, file: string) {
    this.specifier = specifier;
    this.file = file;
  }
}

export type AskWithGuess = (
  specifier: string,
  importer: string,
  guess?: Guess,
) => Promise<Answer | undefined>;

function answerGuesses(build: PluginBuild): void {
  build.onResolve({ filter: /\// }, ({ path, pluginData }) =>
    pluginData instanceof Guess && pluginData.specifier === path ? { path: pluginData.file } : undefined,
  );
}

/**
 * Other plugins have a say in every import, and a question that they all leave open is answered with its guess.
 * Gives whether there are any.
 */
export function letOtherPluginsAnswer(build: PluginBuild): boolean {
  const { plugins = [] } = build.initialOptions;
  const last = plugins.at(-1);
  if (!last || plugins.every(({ name }) => name === NAME)) return false;
  if (last.name === NAME) {
    answerGuesses(build);
    return true;
  }
  // Callbacks run in the order of their plugins, so ours joins the last one's. Failing that, esbuild looks itself.
  const { setup } = last;
  Reflect.set(last, 'setup', async (theirs: PluginBuild) => {
    last.setup = setup;
    await setup(theirs);
    answerGuesses(theirs);
  });
  return true;
}

/**
 * esbuild lists a folder anew for each question, so asking for each of its files costs the square of their
 * number. Once `@/big/a` has led into a crowded folder, this looks for `@/big/b` there by itself.
 */
export function sparingCrowdedFolders(
  ask: AskWithGuess,
  resolver: Resolver,
  aliases: object,
  hasOtherPlugins: boolean,
): Ask {
  const isCrowded = memo((folder: string) => readdirSync(folder).length > CROWD);
  const samples = new Map<string, { name: string; answer: Promise<Answer | undefined> }>();

  const confirm = async (specifier: string, importer: string, file: string) =>
    hasOtherPlugins ? ask(specifier, importer, new Guess(specifier, file)) : { id: file };

  return async (specifier, importer, isPlain) => {
    const plain = isPlain ? resolver.resolve(importer, specifier) : undefined;
    if (plain?.kind === 'file') return confirm(specifier, importer, plain.file);
    if (!specifier.includes('/') || specifier in aliases) return ask(specifier, importer);
    const group = `${dirname(importer)}\0${dirname(specifier)}`;
    const sample = samples.get(group);
    if (!sample) {
      const answer = ask(specifier, importer);
      samples.set(group, { name: parse(specifier).name, answer });
      return answer;
    }

    const known = await sample.answer;
    const sibling = `./${basename(specifier)}`;
    const isLikeSample =
      typeof known === 'object' &&
      basename(known.id).startsWith(`${sample.name}.`) &&
      isCrowded(dirname(known.id)) &&
      resolver.isBeyondDoubt(known.id, sibling);
    const target = isLikeSample ? resolver.resolve(known.id, sibling) : undefined;
    if (target?.kind !== 'file') return ask(specifier, importer);
    // `paths` or `imports` may have a line for this one file.
    const configured = resolver.resolve(importer, specifier);
    if ('file' in configured && configured.file !== target.file) return ask(specifier, importer);
    return confirm(specifier, importer, target.file);
  };
}
