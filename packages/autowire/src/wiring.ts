// What the entry points that are handed one file at a time need from the analysis.

import { statSync } from 'node:fs';
import { breakLinesForTypeCheck } from './added-imports.ts';
import { makeClassesDroppable } from './bundlers/droppable.ts';
import type { Host } from './project/host.ts';
import type { NamedTypes } from './project/named-types.ts';
import { Project } from './project/project.ts';
import { Schedule } from './project/schedule.ts';
import { type Ask, Survey } from './project/survey.ts';
import { CLOCK_LAG_MS } from './read/source.ts';
import { mapOf, type SourceMap } from './source-map.ts';
import { Transformer } from './transform.ts';

export type { Ask, Host };

export interface Result {
  /** Still TypeScript, with every line where it was. */
  code: string;
  /** Undefined when the code is unchanged. */
  map: SourceMap | undefined;
  /** The other files that shaped the result. Transform this one again when any of them changes. */
  dependencies: string[];
}

/** What a bundler does with the result. */
export interface Bundling {
  named?: NamedTypes;
  /** Whether it needs help to drop a class that has signatures. */
  droppable?: boolean;
  checksTypes?: boolean;
}

/** Autowires files against one view of the project, which is never read again. */
export class Wiring {
  readonly #transformer: Transformer;
  readonly #survey: Survey;
  readonly #started = Date.now();
  #schedule: Schedule | undefined;
  #hasWired = false;

  constructor(host: Host) {
    this.#transformer = new Transformer(new Project(host));
    this.#survey = new Survey(this.#transformer.project);
  }

  /** Says where the program starts. That is of no use once a file has been wired without knowing it. */
  startAt(entry: string): void {
    const { project, order } = this.#transformer;
    if (!this.#hasWired) this.#schedule = new Schedule(project, order, [entry]);
  }

  wire(file: string, source: string, { named, droppable, checksTypes }: Bundling = {}): Result {
    this.#hasWired = true;
    const { output, dependencies, midLine } = this.#transformer.transform(file, source, {
      schedule: this.#schedule,
      named,
    });
    if (output && droppable) makeClassesDroppable(output, file);
    if (output && checksTypes) breakLinesForTypeCheck(output, midLine);
    return { code: output?.toString() ?? source, map: output && mapOf(output, file), dependencies };
  }

  /** Lets the tool's own resolver answer for the imports that `wire` may follow from a file. */
  async survey(file: string, source: string, ask: Ask): Promise<void> {
    if (!Transformer.mayChange(source)) return;
    this.#transformer.project.read(file, source);
    await this.#survey.cover([file], ask);
  }

  /** Whether any of the files has been written or removed since this view was taken. */
  isOlderThan(files: Iterable<string>): boolean {
    for (const file of files) {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (!stats || stats.ctimeMs > this.#started - CLOCK_LAG_MS) return true;
    }
    return false;
  }

  /** The file that TypeScript means by a specifier. */
  resolve(importer: string, specifier: string): string | undefined {
    const target = this.#transformer.project.resolve(importer, specifier);
    return 'file' in target ? target.file : undefined;
  }

  isInModulePackage(file: string): boolean {
    return this.#transformer.project.resolver.manifestOf(file).type === 'module';
  }

  hasModuleSyntax(file: string): boolean {
    return this.#transformer.project.module(file)?.syntax === 'module';
  }

  /** Whether the analysis took the file's unused imports to stay. */
  keepsImports(file: string): boolean {
    return this.#transformer.order.keepsImports(file);
  }
}
