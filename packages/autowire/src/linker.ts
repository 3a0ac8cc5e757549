import { dirname, relative } from 'node:path';
import { shown, withSlashes } from './paths.ts';
import type { LoadOrder, Obstacle } from './project/load-order.ts';
import type { Origin, Project } from './project/project.ts';
import { type FileRoute, obstacleTo, routeOf } from './project/route.ts';
import type { Schedule } from './project/schedule.ts';
import type { Parameter } from './read/classes.ts';
import type { ModuleFacts } from './read/module.ts';
import type { Imported } from './read/scope.ts';
import { awaitedExport } from './registry.ts';

export interface Link {
  /** An expression for the run-time value of the type. */
  key?: string;
  /** What to do if the parameter cannot be resolved, when a token is not the answer. */
  hint?: string;
  /** Set when the type is known never to have a token. */
  plain?: true;
}

const quote = JSON.stringify;
const access = (path: string[]) =>
  path.map((name) => (/^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${quote(name)}]`)).join('');

/** A member of a TypeScript namespace may be only a type, which a type check would reject. */
const member = (value: string, path: string[]) =>
  path.length > 0 ? `(${value} as any)${access(path)}` : value;

/** After Jest's modules are reset, `require` would run a file again, and give another class than the test has. */
const unlessReset = (required: string, listed: string): string =>
  `(require.cache[__filename] === module ? ${required} : ${listed})`;

/** Turns the types in one file into expressions, and collects the imports that those need. */
export class Linker {
  /** The files whose contents the answers depend on. */
  readonly consulted = new Set<string>();
  readonly #namespaces = new Map<string, string>();
  readonly #bareImports = new Set<string>();
  readonly #project: Project;
  readonly #order: LoadOrder;
  readonly #file: string;
  readonly #facts: ModuleFacts;
  readonly #commonjs: boolean;
  readonly #canAwaitAny: boolean;
  readonly #schedule: Schedule | undefined;

  /** `canAwaitAny`: even a file that only declares things will list what this one waits for. */
  constructor(
    project: Project,
    order: LoadOrder,
    file: string,
    facts: ModuleFacts,
    canAwaitAny: boolean,
    schedule?: Schedule,
  ) {
    this.#project = project;
    this.#order = order;
    this.#file = file;
    this.#facts = facts;
    this.#commonjs = project.isCommonJs(file, () => facts.syntax);
    this.#canAwaitAny = canAwaitAny;
    this.#schedule = schedule;
  }

  link(parameter: Parameter): Link {
    const { type = '', imported } = parameter;
    const route = routeOf(this.#project, this.#order, this.#file, parameter);
    for (const file of route.via) this.consulted.add(file);
    if (route.kind === 'enum') return { plain: true };
    if (route.kind === 'written') {
      const [root = '', ...members] = route.name.split('.');
      return { key: member(root, members) };
    }
    if (route.kind === 'none' || !imported) return {};
    if (route.kind === 'file') return this.#linkFile(type, imported, route);
    if (route.kind === 'outside') return this.#linkOutside(type, imported, route.origin);
    return this.#probeIfImported(imported);
  }

  /** A statement that loads a file on behalf of another. */
  load(file: string): string {
    return `import ${quote(this.#specifierFor(file, ''))};`;
  }

  imports(): string {
    return [
      ...[...this.#namespaces].map(([from, name]) => `import * as ${name} from ${quote(from)};`),
      ...[...this.#bareImports].map((from) => `import ${quote(from)};`),
    ].join('');
  }

  #linkFile(type: string, imported: Imported, route: FileRoute): Link {
    const { file, name, members, erased, obstacle, timing } = route;
    const listed = member(awaitedExport(this.#project, file, name), members);
    if (obstacle && (obstacle.reason !== 'on demand' || this.#canAwaitAny)) {
      this.consulted.add(obstacle.file);
      // An automatic mock is made from the real file, which lists the real class.
      const mayBeMocked = this.#project.host.mocks && !erased;
      const key = mayBeMocked
        ? `${listed} && ${unlessReset(this.#exported(route, imported, true), listed)}`
        : listed;
      return { key, hint: this.#notLoaded(type, file, obstacle) };
    }
    if (timing && this.#schedule?.postpones(this.#file, route)) {
      return { key: listed, hint: this.#notLoaded(type, file, timing) };
    }

    if (!this.#project.host.rechecks) {
      for (const other of this.#order.addedBy(this.#file, file)) this.consulted.add(other);
    }
    const specifier = this.#specifierFor(file, imported.specifier);
    const isLazy = this.#commonjs || (!!timing && !!this.#project.host.requires?.(this.#file));
    if (erased && !isLazy) {
      this.#bareImports.add(specifier);
      return { key: listed };
    }
    const key = erased
      ? `(require(${quote(specifier)}), ${listed})`
      : this.#exported(route, imported, isLazy);
    if (!isLazy || !timing) return { key };
    // The container takes a key that throws for a mere type, so nothing else would tell of the failure.
    const failed = `${type} is in ${shown(file)}, which failed to load`;
    if (!this.#project.host.mocks) return { key, hint: `${failed}. Import it to see why.` };
    return {
      key: unlessReset(key, listed),
      hint: `${failed}, or had not loaded when the modules were reset. Import it in the test.`,
    };
  }

  #exported({ file, name, members }: FileRoute, imported: Imported, isLazy: boolean): string {
    const assigned = name === 'default' && this.#project.module(file)?.syntax === 'commonjs';
    const module = this.#module(this.#specifierFor(file, imported.specifier), isLazy);
    return member(module + (assigned && isLazy ? '' : access([name])), members);
  }

  #linkOutside(type: string, imported: Imported, origin: Origin & { kind: 'outside' }): Link {
    const { importer, specifier, path, target, erased } = origin;
    if (target.kind === 'builtin') {
      const members = path[0] === 'default' ? path.slice(1) : path;
      return { key: `(globalThis as any).process.getBuiltinModule(${quote(specifier)})${access(members)}` };
    }
    if (target.kind !== 'package') return erased ? {} : this.#probeIfImported(imported);

    // An ES module says what it exports. For CommonJS only its declarations do.
    const { exported, isModule } = this.#exportOfPackage(target.file, path);
    const declarations = isModule ? undefined : this.#project.resolver.declarations(importer, specifier);
    const found = declarations ? this.#project.exportOf(declarations, path) : exported;
    if (found.kind === 'unknown') return isModule || erased ? {} : this.#probeIfImported(imported);
    if (found.kind === 'declared' && found.declaration.value === 'enum') return { plain: true };
    if (found.kind === 'declared' && (!found.declaration.value || found.declaration.erased)) return {};

    // What another package of the workspace depends on may be installed only there.
    const seenFromHere = this.#project.resolve(this.#file, specifier);
    const isVisible = seenFromHere.kind === 'package' && seenFromHere.file === target.file;
    if (!isVisible && erased) return {};
    const through = isVisible ? origin : imported;
    const isLoud = !target.pure && exported.via.some((file) => this.#project.module(file)?.touchesHost);
    if (!this.#imports(through.specifier) && (isLoud || !this.#mayImport(through.specifier, imported))) {
      const fix = `add to ${shown(this.#file)}: import '${through.specifier}'`;
      return {
        hint: `${type} comes from ${through.specifier}, which is not safe to load only for a type. To load it, ${fix}`,
      };
    }
    const written = this.#project.resolve(this.#file, through.specifier);
    const from = written.kind === 'file' ? this.#specifierFor(written.file, through.specifier) : specifier;
    if (!isModule || exported.kind !== 'declared') return { key: this.#probe(from, through.path) };
    const exportPath = through.path.slice(0, through.path.length - exported.members.length);
    return { key: member(this.#module(from) + access(exportPath), exported.members) };
  }

  #mayImport(specifier: string, imported: Imported): boolean {
    const target = this.#project.resolve(this.#file, specifier);
    const source = this.#order.imports.sourceOf(target);
    if (source) return !obstacleTo(this.#project, this.#order, this.#file, source, imported);
    return target.kind === 'package' && this.#order.effects.isQuiet(this.#file, specifier, target);
  }

  #probeIfImported({ specifier, path }: Imported): Link {
    return this.#imports(specifier) ? { key: this.#probe(specifier, path) } : {};
  }

  /** Follows a package that re-exports another, because a probe would keep all its exports in the bundle. */
  #exportOfPackage(entry: string, path: string[], via?: string[]): { exported: Origin; isModule: boolean } {
    const exported = this.#project.exportOf(entry, path, via);
    const isModule = this.#project.module(entry)?.syntax === 'module';
    if (isModule && exported.kind === 'outside' && exported.target.kind === 'package') {
      const next = this.#exportOfPackage(exported.target.file, exported.path, exported.via);
      if (next.isModule) return next;
    }
    return { exported, isModule };
  }

  #notLoaded(type: string, file: string, obstacle: Obstacle): string {
    const why = {
      cycle: `${shown(obstacle.file)} is in an import cycle that depends on its order`,
      'runs code': `${shown(obstacle.file)} runs code when it loads`,
      'on demand': `${shown(this.#file)} loads it on demand`,
    }[obstacle.reason];
    const fix =
      obstacle.reason === 'cycle'
        ? `Import ${shown(file)} from the file that sets up the container`
        : `Add to ${shown(this.#file)}: import '${this.#relative(file)}'`;
    return `${type} is in ${shown(file)}, which is not loaded yet; autowiring left it alone because ${why}. ${fix}`;
  }

  #imports(specifier: string): boolean {
    return this.#order.imports.specifiers(this.#file).includes(specifier);
  }

  /** The specifier of a type import may be one that only TypeScript can resolve, so the file's path is safer. */
  #specifierFor(file: string, written: string): string {
    const working = this.#order.imports.specifiers(this.#file).find((specifier) => {
      const target = this.#project.resolve(this.#file, specifier);
      return target.kind === 'file' && target.file === file;
    });
    if (working) return working;
    const path = this.#relative(file);
    if (!this.#project.host.unbundled || /\.[cm]?tsx?$/.test(written)) return path;
    return path.replace(/\.([cm]?)tsx?$/, '.$1js');
  }

  #relative(file: string): string {
    const path = withSlashes(relative(dirname(this.#file), file));
    return path.startsWith('../') ? path : `./${path}`;
  }

  #module(specifier: string, isLazy = this.#commonjs): string {
    if (isLazy) return `require(${quote(specifier)})`;
    let name = this.#namespaces.get(specifier) ?? `__ioc${this.#namespaces.size}`;
    while (this.#facts.source.includes(name)) name += '_';
    this.#namespaces.set(specifier, name);
    return name;
  }

  /** Reads an export that may not exist, in a way that no bundler checks, also from `module.exports`. */
  #probe(specifier: string, path: string[]): string {
    const [name = 'default', ...members] = path;
    const fallback = name === 'default' ? 'm' : `m.default[${quote(name)}]`;
    return `((m: any) => m[${quote(name)}] ?? ${fallback})(${this.#module(specifier)})${access(members)}`;
  }
}
