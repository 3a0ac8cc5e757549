import { dirname } from 'node:path';
import { type Export, type ModuleFacts, readModule } from '../read/module.ts';
import { isDeclarationFile } from '../read/parse.ts';
import type { Imported } from '../read/scope.ts';
import { readSource } from '../read/source.ts';
import { reachable } from './graph.ts';
import type { Host } from './host.ts';
import { memo } from './memo.ts';
import { type Answer, Resolver, type Target } from './resolver.ts';

/** Where an imported name comes from, after re-exports. `via` lists the files on the way. */
export type Origin = { via: string[] } & (
  | { kind: 'declared'; file: string; name: string; members: string[]; declaration: Export }
  /** `erased`: a file on the way passes on only the type. */
  | { kind: 'outside'; importer: string; specifier: string; path: string[]; target: Target; erased?: true }
  /** `unreadable`: the search ended at a module that does not list its exports, so the name may be there. */
  | { kind: 'unknown'; unreadable?: boolean }
);

export const isCode = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

/** The files of a program as they are during one build. */
export class Project {
  readonly host: Host;
  readonly resolver: Resolver;
  /** What the bundler has said of the specifiers in each folder. */
  readonly answers = memo((_folder: string) => new Map<string, Answer>());
  readonly #parsed: Map<string, ModuleFacts>;
  readonly #current = new Map<string, ModuleFacts | undefined>();
  readonly #targets = memo((file: string) =>
    memo((specifier: string) =>
      this.resolver.resolve(file, specifier, this.answers(dirname(file)).get(specifier)),
    ),
  );

  /** `parsed` outlives the build, so that a rebuild parses only what changed. */
  constructor(host: Host, parsed = new Map<string, ModuleFacts>()) {
    this.host = host;
    this.resolver = new Resolver(host);
    this.#parsed = parsed;
  }

  /** Reads the text that the tool has for a file. */
  read(file: string, source: string): ModuleFacts {
    const known = this.#parsed.get(file);
    const facts = known?.source === source ? known : readModule(file, source);
    this.#parsed.set(file, facts);
    this.#current.set(file, facts);
    return facts;
  }

  /** Undefined for a file that is not code or cannot be parsed; that is an error only once the tool loads it. */
  module(file: string): ModuleFacts | undefined {
    if (!this.#current.has(file) && isCode(file)) {
      try {
        this.read(file, readSource(file));
      } catch {
        this.#current.set(file, undefined);
      }
    }
    return this.#current.get(file);
  }

  hasRead(file: string): boolean {
    return this.#current.has(file);
  }

  /** Syntax decides first, because `import` and `export` are never compiled to `require`. */
  isCommonJs(file: string, syntax: () => ModuleFacts['syntax']): boolean {
    if (file.endsWith('.cts')) return syntax() !== 'module';
    if (file.endsWith('.mts') || this.resolver.manifestOf(file).type === 'module') return false;
    return this.host.node ? syntax() !== 'module' : syntax() === 'commonjs';
  }

  resolve(importer: string, specifier: string): Target {
    return this.#targets(importer)(specifier);
  }

  originOf(importer: string, imported: Pick<Imported, 'specifier' | 'path'>, via: string[] = []): Origin {
    const { specifier, path } = imported;
    const target = this.resolve(importer, specifier);
    if (isDeclarationFile(importer)) {
      const file = this.resolver.declarations(importer, specifier);
      return file ? this.exportOf(file, path, via) : { kind: 'unknown', via };
    }
    if (target.kind === 'file') return this.exportOf(target.file, path, via);
    return { kind: 'outside', importer, specifier, path, target, via };
  }

  exportOf(file: string, path: string[], before: string[] = []): Origin {
    const facts = this.module(file);
    const via = [...before, file];
    // A name may pass through a file twice (`export * as self`), but a third time is a loop.
    if (!facts || before.indexOf(file) !== before.lastIndexOf(file)) {
      return { kind: 'unknown', unreadable: !facts, via };
    }

    const [name = 'default', ...members] = path;
    const declaration = facts.exports.get(name);
    if (declaration?.imported) {
      const { specifier, path } = declaration.imported;
      const origin = this.originOf(file, { specifier, path: [...path, ...members] }, via);
      return origin.kind === 'outside' && declaration.erased ? { ...origin, erased: true } : origin;
    }
    if (declaration) return { kind: 'declared', file, name, members, declaration, via };

    let fallback: Origin = { kind: 'unknown', unreadable: facts.syntax === 'commonjs', via };
    for (const specifier of this.starsWith(file, name)) {
      const origin = this.originOf(file, { specifier, path }, via);
      if (origin.kind === 'declared') return origin;
      if (origin.kind === 'unknown' && !origin.unreadable) continue;
      if (origin.kind === 'unknown' || origin.target.kind !== 'package') {
        if (fallback.kind === 'unknown') fallback = origin;
      } else if (this.exportOf(origin.target.file, path, via).kind !== 'unknown') {
        return origin;
      } else {
        fallback = origin;
      }
    }
    return fallback;
  }

  /** The specifiers of a file's `export *` that may provide a name. */
  starsWith(file: string, name: string): string[] {
    if (name === 'default') return [];
    const { byName, open } = this.#stars(file);
    return [...(byName.get(name) ?? []), ...open];
  }

  /** An index, so that a look-up in a barrel does not try each of its lines. An `open` one may have any name. */
  readonly #stars = memo((barrel: string) => {
    const byName = new Map<string, string[]>();
    const open: string[] = [];
    for (const specifier of this.module(barrel)?.stars ?? []) {
      const files = reachable([this.#starred(barrel, specifier)], (file) =>
        file === barrel ? [] : (this.module(file)?.stars ?? []).map((next) => this.#starred(file, next)),
      );
      files.delete(barrel);
      if (files.has(OUTSIDE)) {
        open.push(specifier);
        continue;
      }
      const names = new Set([...files].flatMap((file) => [...(this.module(file)?.exports.keys() ?? [])]));
      for (const name of names) byName.set(name, [...(byName.get(name) ?? []), specifier]);
    }
    return { byName, open };
  });

  #starred(barrel: string, specifier: string): string {
    if (isDeclarationFile(barrel)) return this.resolver.declarations(barrel, specifier) ?? OUTSIDE;
    const target = this.resolve(barrel, specifier);
    const isListed =
      target.kind === 'file' && (this.module(target.file)?.syntax ?? 'commonjs') !== 'commonjs';
    return isListed ? target.file : OUTSIDE;
  }
}

/** Stands for a module that is not the project's, or that does not list its exports. */
const OUTSIDE = '';
