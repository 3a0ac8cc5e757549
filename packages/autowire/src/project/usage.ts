import type { Span } from 'oxc-parser';
import { type ClassFacts, parametersOf } from '../read/classes.ts';
import { isAsset } from '../read/deferred.ts';
import type { ModuleFacts } from '../read/module.ts';
import { isTypeScript } from '../read/parse.ts';
import type { Statement } from '../read/statements.ts';
import { reachable } from './graph.ts';
import type { LoadOrder } from './load-order.ts';
import { memo } from './memo.ts';
import { isCode, type Project } from './project.ts';
import { routeOf } from './route.ts';

interface Loaded {
  facts: ModuleFacts;
  declaring: Map<string, Statement[]>;
  used: Set<Statement>;
  classes: Set<number>;
}

/**
 * Which classes a bundle can use, from its entry files on, and which exports those wait for. Everything else
 * is left as it was written, for the bundler to drop. In doubt a class counts as used.
 */
export class Usage {
  /** False once the program is seen to load something that cannot be followed, such as a `.vue` file. */
  complete = true;
  /** The files that loading may start from: the entries, and what is loaded on demand. */
  readonly roots = new Set<string>();
  readonly #project: Project;
  readonly #order: LoadOrder;
  readonly #loaded = new Map<string, Loaded | undefined>();
  /** What `import()` leads to. A bundler reads those files even if the call is in code that it drops. */
  readonly #expected = new Set<string>();
  /** The files that the bundler would read without the plugin. */
  readonly #readAnyway = new Set<string>();
  /** For each file of which something is used, whether only a constructor leads to that. */
  readonly #isUsedOnlyAsType = new Map<string, boolean>();
  #followsTypes = false;
  readonly #mentioned = memo((_file: string) => new Set<string>());
  readonly #imported = memo((_file: string) => new Set<string>());
  readonly #awaited = memo((_file: string) => new Set<string>());
  /** Another plugin may supply the import for a name that a file never declares. */
  readonly #undeclared = new Set<string>();
  readonly #exporters = memo((_name: string): string[] => []);
  /** Chains of imports can be longer than the call stack. */
  readonly #steps: (() => void)[] = [];
  readonly #typeSteps: (() => void)[] = [];

  constructor(project: Project, order: LoadOrder) {
    this.#project = project;
    this.#order = order;
  }

  /** Counts a file as loaded, and all its exports as used. */
  enter(file: string): void {
    this.roots.add(file);
    this.#readInto(this.#readAnyway, [file]);
    this.#load(file);
    this.#useExport(file, []);
    this.#finish();
  }

  /** Takes in a file that the bundler has loaded: another plugin may have asked for it, or changed its text. */
  admit(file: string): void {
    if (!this.#loaded.has(file) && !this.#expected.has(file)) this.enter(file);
    if (!this.#loaded.has(file) || this.#loaded.get(file)?.facts === this.#project.module(file)) return;
    if (this.#readAnyway.delete(file)) this.#readInto(this.#readAnyway, [file]);
    const wasWhole = this.#imported(file).delete('');
    this.#loaded.delete(file);
    this.#load(file);
    if (wasWhole) this.#useExport(file, []);
    this.#finish();
  }

  usesClass(file: string, index: number): boolean {
    return !!this.#loaded.get(file)?.classes.has(index);
  }

  /** The exports of a file that a used class waits for. */
  awaitedIn(file: string): ReadonlySet<string> {
    return this.#awaited(file);
  }

  /**
   * The `import()` calls in the unused code of a file that is only there for a constructor. A bundler may make a
   * chunk for each, though it drops the call.
   */
  idleImportsIn(file: string): Span[] {
    const loaded = this.#loaded.get(file);
    if (!this.complete || !loaded || this.#isThereAnyway(file)) return [];
    const unused = loaded.facts.statements.filter((statement) => !loaded.used.has(statement));
    return unused.flatMap(({ deferred }) => deferred.flatMap(({ call }) => call ?? []));
  }

  #isThereAnyway(file: string): boolean {
    if (!this.#readAnyway.has(file)) return false;
    const isOnlyNamed = this.#project.host.skipsUnusedFiles && this.#isUsedOnlyAsType.get(file);
    return !isOnlyNamed || this.#order.mayBeAwaited(file);
  }

  /** First what the code itself uses, and then what its constructors add to that. */
  #finish(): void {
    this.#followsTypes = false;
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) step();
    this.#followsTypes = true;
    const next = () => this.#steps.pop() ?? this.#typeSteps.pop();
    for (let step = next(); step; step = next()) step();
  }

  #load(file: string): void {
    if (this.#loaded.has(file)) return;
    const facts = this.#project.module(file);
    if (facts ? facts.importsByPattern : isCode(file) || !isAsset(file)) this.complete = false;
    this.#loaded.set(file, facts && { facts, declaring: byName(facts), used: new Set(), classes: new Set() });
    if (!facts) return;

    this.#steps.push(() => {
      const { imports } = this.#order;
      for (const other of imports.likely(file)) this.#load(other);
      this.#readInto(this.#expected, imports.files(file, facts.deferred));
      for (const statement of facts.statements) if (!statement.inert) this.#useStatement(file, statement);
      for (const mention of [...this.#mentioned(file)]) this.#follow(file, mention);
      for (const name of facts.exports.keys()) {
        this.#exporters(name).push(file);
        if (this.#undeclared.has(name)) this.#useExport(file, [name]);
      }
    });
  }

  /** Adds the files, and all that a bundler reads because of them. */
  #readInto(read: Set<string>, files: string[]): void {
    reachable(files, (file) => (addNew(read, file) ? this.#order.imports.soonerOrLater(file) : []));
  }

  /** An empty path uses every export. A long one is cut, which uses more, and ends a loop of re-exports. */
  #useExport(file: string, wholePath: string[]): void {
    const path = wholePath.slice(0, 3);
    const facts = this.#project.module(file);
    if (!facts || !addNew(this.#imported(file), path.join('.'))) return;
    this.#steps.push(() => {
      const [name, ...members] = path;
      if (name === undefined) {
        for (const [each, { erased }] of facts.exports) if (!erased) this.#useExport(file, [each]);
        const kept = new Set(this.#order.imports.specifiers(file));
        for (const specifier of facts.stars) if (kept.has(specifier)) this.#useImport(file, specifier, []);
        return;
      }
      const found = facts.exports.get(name);
      if (!found) for (const star of this.#project.starsWith(file, name)) this.#useImport(file, star, path);
      else if (found.imported)
        this.#useImport(file, found.imported.specifier, [...found.imported.path, ...members]);
      else this.#mention(file, found.local ?? name);
    });
  }

  #useImport(importer: string, specifier: string, path: string[]): void {
    for (const file of this.#order.imports.files(importer, [specifier])) this.#useExport(file, path);
  }

  /** In a file that is not loaded, this has no effect until it is. */
  #mention(file: string, mention: string): void {
    if (addNew(this.#mentioned(file), mention)) this.#steps.push(() => this.#follow(file, mention));
  }

  #follow(file: string, mention: string): void {
    const loaded = this.#loaded.get(file);
    if (!loaded) return;
    const [name = '', ...members] = mention.split('.');
    const imported = loaded.facts.imports.get(name);
    const statements = loaded.declaring.get(name);
    if (imported) this.#useImport(file, imported.specifier, [...imported.path, ...members]);
    for (const statement of statements ?? []) this.#useStatement(file, statement);
    if (!imported && loaded.facts.undeclared.has(name) && addNew(this.#undeclared, name)) {
      for (const exporter of this.#exporters(name)) this.#useExport(exporter, [name]);
    }
  }

  #useStatement(file: string, statement: Statement): void {
    const loaded = this.#loaded.get(file);
    if (!loaded || !addNew(loaded.used, statement)) return;
    if (statement.declares.length > 0 && this.#isUsedOnlyAsType.get(file) !== false)
      this.#isUsedOnlyAsType.set(file, this.#followsTypes);
    for (const mention of statement.mentions) this.#mention(file, mention);
    for (const { specifier, names } of statement.deferred) {
      for (const root of this.#order.imports.files(file, [specifier])) this.roots.add(root);
      this.#loadAndUse(file, specifier, names?.map((name) => [name]) ?? [[]]);
    }
    for (const index of statement.classes) {
      loaded.classes.add(index);
      const found = loaded.facts.classes[index];
      if (found && isTypeScript(file)) this.#typeSteps.push(() => this.#useTypesOf(file, found));
    }
  }

  #useTypesOf(file: string, found: ClassFacts): void {
    for (const { local, imported } of found.decoratedTypes) {
      if (local) this.#mention(file, local);
      if (imported) this.#useImport(file, imported.specifier, imported.path);
    }
    for (const parameter of parametersOf(found)) {
      const route = routeOf(this.#project, this.#order, file, parameter);
      if (route.kind === 'written') this.#mention(file, route.name);
      if (route.kind === 'outside') {
        const { importer, specifier, path } = route.origin;
        this.#loadAndUse(importer, specifier, [path]);
      }
      if (route.kind !== 'file') continue;
      this.#useExport(route.file, [route.name]);
      if (route.obstacle || route.erased) this.#awaited(route.file).add(route.name);
      if (!route.obstacle) this.#load(route.file);
    }
  }

  #loadAndUse(importer: string, specifier: string, paths: string[][]): void {
    for (const file of this.#order.imports.files(importer, [specifier])) {
      this.#load(file);
      for (const path of paths) this.#useExport(file, path);
    }
  }
}

function addNew<Item>(set: Set<Item>, item: Item): boolean {
  return set.size < set.add(item).size;
}

function byName({ statements }: ModuleFacts): Map<string, Statement[]> {
  const found = new Map<string, Statement[]>();
  for (const statement of statements) {
    for (const name of statement.declares) found.set(name, [...(found.get(name) ?? []), statement]);
  }
  return found;
}
