import { dirname, relative } from 'node:path';
import type { LoadOrder, Obstacle } from './project/load-order.ts';
import type { Origin, Project } from './project/project.ts';
import type { Parameter } from './read/classes.ts';
import { COMPUTES, DECLARES } from './read/load-time.ts';
import type { ModuleFacts } from './read/module.ts';
import { type Imported, mayBeKey } from './read/scope.ts';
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

/** Turns the types in one file into expressions, and collects the imports that those need. */
export class Linker {
  /** The files whose contents the answers depend on. */
  readonly consulted = new Set<string>();
  readonly #namespaces = new Map<string, string>();
  readonly #project: Project;
  readonly #order: LoadOrder;
  readonly #file: string;
  readonly #facts: ModuleFacts;
  readonly #commonjs: boolean;
  #loaded: Set<string> | undefined;

  constructor(project: Project, order: LoadOrder, file: string, facts: ModuleFacts) {
    this.#project = project;
    this.#order = order;
    this.#file = file;
    this.#facts = facts;
    this.#commonjs = project.isCommonJs(file, () => facts.syntax);
  }

  link({ type = '', local, imported }: Parameter): Link {
    if (!imported) {
      const [root, ...members] = local?.split('.') ?? [];
      return { key: root && member(root, members) };
    }

    const origin = this.#project.originOf(this.#file, imported);
    for (const file of origin.via) this.consulted.add(file);
    if (origin.kind === 'declared' && origin.declaration.value === 'enum') return { plain: true };
    if (this.#facts.valueImports.has(type) && !imported.inline) return { key: type };
    if (origin.kind === 'declared') return this.#linkFile(type, imported, origin);
    const link = origin.kind === 'outside' ? this.#linkOutside(type, origin) : undefined;
    if (link) return link;
    return this.#imports(imported.specifier) ? { key: this.#probe(imported.specifier, imported.path) } : {};
  }

  imports(): string {
    return [...this.#namespaces].map(([from, name]) => `import * as ${name} from ${quote(from)};`).join('');
  }

  #linkFile(type: string, imported: Imported, origin: Origin & { kind: 'declared' }): Link {
    const { file, name, members, declaration } = origin;
    if (!mayBeKey(declaration.value)) return {};
    if (file === this.#file) return { key: declaration.local && member(declaration.local, members) };

    this.#loaded ??= this.#order.loadedWith(this.#file);
    for (const other of this.#order.loadedWith(file, this.#loaded)) this.consulted.add(other);
    // A plain import asks for the file, as far as JavaScript is concerned; `import type` does not.
    const obstacle = this.#order.obstacle(
      file,
      imported.typeOnly ? DECLARES : COMPUTES,
      this.#file,
      this.#loaded,
    );
    const specifier = this.#specifierFor(file, imported.specifier);
    if (obstacle) {
      const key = member(awaitedExport(this.#project, file, name), members);
      return { key, hint: this.#notLoaded(type, file, obstacle) };
    }
    const assigned = name === 'default' && this.#project.module(file)?.syntax === 'commonjs';
    const value = this.#module(specifier) + (assigned && this.#commonjs ? '' : access([name]));
    return { key: member(value, members) };
  }

  #linkOutside(type: string, origin: Origin & { kind: 'outside' }): Link | undefined {
    const { importer, specifier, path, target } = origin;
    if (target.kind === 'builtin') {
      const members = path[0] === 'default' ? path.slice(1) : path;
      return { key: `(globalThis as any).process.getBuiltinModule(${quote(specifier)})${access(members)}` };
    }
    if (target.kind !== 'package') return undefined;
    const seenFromHere = this.#project.resolve(this.#file, specifier);
    if (seenFromHere.kind !== 'package' || seenFromHere.file !== target.file) return undefined;

    // An ES module says what it exports. For CommonJS only its declarations do.
    const exported = this.#project.exportOf(target.file, path);
    const isModule = this.#project.module(target.file)?.syntax === 'module';
    const declarations = isModule ? undefined : this.#project.resolver.declarations(importer, specifier);
    const found = declarations ? this.#project.exportOf(declarations, path) : exported;
    if (found.kind === 'unknown') return isModule ? {} : undefined;
    if (found.kind === 'declared' && found.declaration.value === 'enum') return { plain: true };
    if (found.kind === 'declared' && !found.declaration.value) return {};

    if (!this.#imports(specifier) && !this.#order.isQuiet(this.#file, specifier, target)) {
      const fix = `add to ${shown(this.#file)}: import '${specifier}'`;
      return {
        hint: `${type} comes from ${specifier}, which is not safe to load only for a type. To load it, ${fix}`,
      };
    }
    const certain = isModule && exported.kind === 'declared' && exported.members.length === 0;
    return { key: certain ? this.#module(specifier) + access(path) : this.#probe(specifier, path) };
  }

  #notLoaded(type: string, file: string, obstacle: Obstacle): string {
    const why =
      obstacle.reason === 'cycle'
        ? `${shown(obstacle.file)} is in an import cycle that depends on its order`
        : `${shown(obstacle.file)} runs code when it loads`;
    const fix =
      obstacle.reason === 'cycle'
        ? `Import ${shown(file)} from the file that sets up the container`
        : `Add to ${shown(this.#file)}: import '${this.#relative(file)}'`;
    return `${type} is in ${shown(file)}, which is not loaded yet; autowiring left it alone because ${why}. ${fix}`;
  }

  #imports(specifier: string): boolean {
    return this.#order.specifiers(this.#file).includes(specifier);
  }

  /** The specifier of a type import may be one that only TypeScript can resolve, so the file's path is safer. */
  #specifierFor(file: string, written: string): string {
    const working = this.#order.specifiers(this.#file).find((specifier) => {
      const target = this.#project.resolve(this.#file, specifier);
      return target.kind === 'file' && target.file === file;
    });
    if (working) return working;
    const path = this.#relative(file);
    if (!this.#project.host.unbundled || /\.[cm]?tsx?$/.test(written)) return path;
    return path.replace(/\.([cm]?)tsx?$/, '.$1js');
  }

  #relative(file: string): string {
    const path = relative(dirname(this.#file), file).replaceAll('\\', '/');
    return path.startsWith('../') ? path : `./${path}`;
  }

  #module(specifier: string): string {
    if (this.#commonjs) return `require(${quote(specifier)})`;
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

const shown = (file: string) => relative(process.cwd(), file).replaceAll('\\', '/');
