import { dirname } from 'node:path';
import { parametersOf } from '../read/classes.ts';
import type { ModuleFacts } from '../read/module.ts';
import type { Project } from './project.ts';
import { type Answer, isInstalled } from './resolver.ts';

/**
 * A bundler's own resolver. Undefined leaves the specifier to ours. With `isPlain`, only a plugin or an alias
 * could lead it elsewhere.
 */
export type Ask = (specifier: string, importer: string, isPlain?: boolean) => Promise<Answer | undefined>;

interface Question {
  file: string;
  specifier: string;
  /** Whether a key may come through it. Such an import is asked about even where it looks plain. */
  givesType: boolean;
}

/**
 * Bundlers resolve asynchronously and the analysis is synchronous, so this asks beforehand about every import
 * that the analysis may follow from a file. That gives it the bundler's conditions, aliases and plugins.
 */
export class Survey {
  /** The project's files that have been read and that nobody has taken from here yet. */
  readonly found: string[] = [];
  readonly #project: Project;
  readonly #seen = new Map<string, ModuleFacts | undefined>();
  #latest = Promise.resolve();

  constructor(project: Project) {
    this.#project = project;
  }

  /** One walk runs at a time, so a file that has been seen is finished, with all that it leads to. */
  cover(files: string[], ask: Ask): Promise<void> {
    this.#latest = this.#latest.then(() => this.#walk(files, ask));
    return this.#latest;
  }

  async #walk(roots: string[], ask: Ask): Promise<void> {
    const project = this.#project;
    for (let files = roots; files.length > 0; ) {
      const imports = files.flatMap((file) => this.#visit(file));
      const byTypeLast = imports.toSorted((a, b) => Number(a.givesType) - Number(b.givesType));
      const questions = new Map(byTypeLast.map((it) => [`${dirname(it.file)}\0${it.specifier}`, it]));
      await Promise.all(
        [...questions.values()].map(async ({ file, specifier, givesType }) => {
          const answers = project.answers(dirname(file));
          if (answers.has(specifier)) return;
          const isPlain = project.resolver.isBeyondDoubt(file, specifier);
          if (isPlain && !(givesType && specifier.startsWith('.'))) return;
          // A failure is for the bundler to report, if it ever comes to this import.
          const answer = await ask(specifier, file, isPlain).catch(() => undefined);
          if (answer) answers.set(specifier, answer);
        }),
      );
      files = imports.flatMap(({ file, specifier }) => {
        const target = project.resolve(file, specifier);
        const isLinked =
          target.kind === 'package' && !isInstalled(target.file) && !specifier.startsWith('@ioc/');
        return target.kind === 'file' || isLinked ? target.file : [];
      });
    }
  }

  /** The imports to follow from a file, unless that has been done for its present text. */
  #visit(file: string): Question[] {
    const facts = this.#project.module(file);
    if (this.#seen.has(file) && this.#seen.get(file) === facts) return [];
    this.#seen.set(file, facts);
    if (!facts) return [];
    this.found.push(file);
    const named = [...facts.exports.values(), ...facts.classes.flatMap(parametersOf)];
    const typed = new Set([...named.flatMap(({ imported }) => imported?.specifier ?? []), ...facts.stars]);
    const all = new Set([...facts.requests.map(({ specifier }) => specifier), ...typed, ...facts.deferred]);
    return [...all].map((specifier) => ({ file, specifier, givesType: typed.has(specifier) }));
  }
}
