import { createHash } from 'node:crypto';
import type { Effects } from '../project/effects.ts';
import type { Host } from '../project/host.ts';
import { NamedTypes } from '../project/named-types.ts';
import { Project } from '../project/project.ts';
import { isInstalled } from '../project/resolver.ts';
import { Schedule } from '../project/schedule.ts';
import { type Ask, Survey } from '../project/survey.ts';
import { Usage } from '../project/usage.ts';
import type { ModuleFacts } from '../read/module.ts';
import { isTypeScript } from '../read/parse.ts';
import { type Program, type Transformed, Transformer } from '../transform.ts';

/** What a build needs from its bundler. */
export interface Bundler {
  ask: Ask;
  /** A folder of the project that is being built. */
  root: string;
  /** The files that the bundle starts from. Undefined if they are not all known, or nothing is bundled. */
  entries(project: Project): Promise<string[] | undefined>;
}

/** One run of a bundler, during which files are taken not to change. */
export class Build {
  readonly project: Project;
  readonly effects: Effects;
  readonly #transformer: Transformer;
  readonly #survey: Survey;
  #exportsSomething = false;
  #program: Promise<Program> | undefined;

  /** `parsed` outlives the build, so that a rebuild parses only what changed. */
  constructor(host: Host, parsed: Map<string, ModuleFacts>) {
    this.project = new Project({ ...host, rechecks: true }, parsed);
    this.#transformer = new Transformer(this.project);
    this.effects = this.#transformer.order.effects;
    this.#survey = new Survey(this.project);
  }

  /** `isEntry` is for an entry that another plugin has added. */
  async transform(bundler: Bundler, file: string, source: string, isEntry = false): Promise<Transformed> {
    if (!isTypeScript(file)) return { dependencies: [] };
    this.#program ??= this.#readProgram(bundler);
    const program = await this.#program;
    const { usage } = program;
    if (!usage && !Transformer.mayChange(source)) return { dependencies: [] };
    try {
      this.project.read(file, source);
    } catch {
      // The transformer reports a syntax error, if it has a use for the file.
    }
    await this.#survey.cover([file], bundler.ask);
    if (isEntry) usage?.enter(file);
    usage?.admit(file);
    return this.#transformer.transform(file, source, program);
  }

  /** Whether a file that has not changed itself would now be transformed differently. */
  async isStale(bundler: Bundler, file: string, digest: unknown, isEntry?: boolean): Promise<boolean> {
    const source = this.project.module(file)?.source;
    return source === undefined || digest !== digestOf(await this.transform(bundler, file, source, isEntry));
  }

  /** If not, classes that nothing uses have signatures too. */
  async isFollowed(): Promise<boolean> {
    return !!(await this.#program)?.usage?.complete;
  }

  /** Whether the output may be bundled again. It is known once a file has been transformed. */
  get mayBeLibrary(): boolean {
    return this.#exportsSomething;
  }

  /** The files that have been read since the last call. A change to any of them may change some result. */
  takeFilesToWatch(): string[] {
    return this.#survey.found.splice(0).filter((file) => !isInstalled(file));
  }

  async #readProgram(bundler: Bundler): Promise<Program> {
    const named = new NamedTypes(bundler.root);
    const entries = await bundler.entries(this.project).catch(() => undefined);
    // A package that starts the program, as in some frameworks, loads the project's files in its own way.
    if (!entries?.length || entries.some((file) => isInstalled(file) && !isTypeScript(file)))
      return { named };
    await this.#survey.cover(entries, bundler.ask);
    this.#exportsSomething = entries.some((file) => {
      const facts = this.project.module(file);
      return !!facts && facts.exports.size + facts.stars.length > 0;
    });
    const { order } = this.#transformer;
    const usage = new Usage(this.project, order);
    for (const file of entries) usage.enter(file);
    const schedule = usage.complete ? new Schedule(this.project, order, entries, usage) : undefined;
    return { usage, schedule, named };
  }
}

export const digestOf = ({ output }: Transformed): string =>
  output ? createHash('sha256').update(output.toString()).digest('base64') : '';

/** The items, unless one of them is missing. */
export function allOf<Item>(items: (Item | undefined)[]): Item[] | undefined {
  const present = items.filter((item) => item !== undefined);
  return present.length === items.length ? present : undefined;
}
