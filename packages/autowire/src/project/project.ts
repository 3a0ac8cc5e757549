import { readFileSync } from 'node:fs';
import { type Export, type ModuleFacts, readModule } from '../read/module.ts';
import { isDeclarationFile } from '../read/parse.ts';
import type { Imported } from '../read/scope.ts';
import { memo } from './memo.ts';
import { Resolver, type Target } from './resolver.ts';

/** What the tool that runs the plugin does with the output. */
export interface Host {
  browser?: boolean;
  /** Import specifiers reach the output as they are. */
  unbundled?: boolean;
  /** Node runs the files, and would have kept their unused imports. */
  node?: boolean;
  /** Files are compiled one by one as they change, and nothing is tree-shaken. */
  server?: boolean;
  alias?: Record<string, string>;
}

/** Where an imported name comes from, after re-exports. `via` lists the files on the way. */
export type Origin = { via: string[] } & (
  | { kind: 'declared'; file: string; name: string; members: string[]; declaration: Export }
  | { kind: 'outside'; importer: string; specifier: string; path: string[]; target: Target }
  | { kind: 'unknown' }
);

/** The files of a program as they are during one build. */
export class Project {
  readonly host: Host;
  readonly resolver: Resolver;
  readonly #parsed: Map<string, ModuleFacts>;
  readonly #current = new Map<string, ModuleFacts | undefined>();
  readonly #targets = memo((file: string) =>
    memo((specifier: string) => this.resolver.resolve(file, specifier)),
  );

  /** `parsed` outlives the build, so that a rebuild parses only what changed. */
  constructor(host: Host, parsed = new Map<string, ModuleFacts>()) {
    this.host = host;
    this.resolver = new Resolver(!!host.browser, host.alias ?? {});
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
    if (!this.#current.has(file) && /\.[cm]?[jt]sx?$/.test(file)) {
      try {
        this.read(file, readFileSync(file, 'utf8'));
      } catch {
        this.#current.set(file, undefined);
      }
    }
    return this.#current.get(file);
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
    if (!facts || before.indexOf(file) !== before.lastIndexOf(file)) return { kind: 'unknown', via };

    const [name = 'default', ...members] = path;
    const declaration = facts.exports.get(name);
    if (declaration?.imported) {
      const { specifier, path } = declaration.imported;
      return this.originOf(file, { specifier, path: [...path, ...members] }, via);
    }
    if (declaration) return { kind: 'declared', file, name, members, declaration, via };

    let fallback: Origin = { kind: 'unknown', via };
    for (const specifier of name === 'default' ? [] : facts.stars) {
      const origin = this.originOf(file, { specifier, path }, via);
      if (origin.kind === 'declared') return origin;
      if (origin.kind !== 'outside') continue;
      if (origin.target.kind !== 'package') {
        if (fallback.kind === 'unknown') fallback = origin;
      } else if (this.exportOf(origin.target.file, path, via).kind !== 'unknown') {
        return origin;
      } else {
        fallback = origin;
      }
    }
    return fallback;
  }
}
