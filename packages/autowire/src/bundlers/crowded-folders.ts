import { readdirSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import { memo } from '../project/memo.ts';
import type { Answer, Resolver } from '../project/resolver.ts';
import type { Ask } from '../project/survey.ts';

const CROWD = 200;

/**
 * esbuild lists a folder anew for each question, so asking for each of its files costs the square of their
 * number. Once `@/big/a` has led into a crowded folder, this looks for `@/big/b` there without asking.
 */
export function sparingCrowdedFolders(ask: Ask, resolver: Resolver, aliases: object): Ask {
  const isCrowded = memo((folder: string) => readdirSync(folder).length > CROWD);
  const samples = new Map<string, { name: string; answer: Promise<Answer | undefined> }>();

  return async (specifier, importer) => {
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
    return target?.kind === 'file' ? { id: target.file } : ask(specifier, importer);
  };
}
