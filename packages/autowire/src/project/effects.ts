import { dirname } from 'node:path';
import { type Calls, readCalls } from '../read/calls.ts';
import { isMutator } from '../read/changes.ts';
import { ACTS, type Activity, COMPUTES, DECLARES, type ImportUse } from '../read/load-time.ts';
import type { Imported } from '../read/scope.ts';
import { Marks, reachable } from './graph.ts';
import type { Imports } from './imports.ts';
import { memo } from './memo.ts';
import type { Origin, Project } from './project.ts';
import type { Target } from './resolver.ts';

/** The modules of Node's that reach outside the process. */
const INPUT_OUTPUT =
  /^(?:node:)?(?:child_process|cluster|console|dgram|fs|net|readline|sqlite|timers|tls|worker_threads)\b/;

/** Judges what loading one file does, apart from loading the project's other files. */
export class Effects {
  readonly #project: Project;
  readonly #imports: Imports;
  readonly #calls = new Map<string, Calls>();

  constructor(project: Project, imports: Imports) {
    this.#project = project;
    this.#imports = imports;
  }

  readonly activityOf = memo((file: string): number => {
    const facts = this.#project.module(file);
    if (!facts) return file.endsWith('.json') ? DECLARES : ACTS;
    if (facts.loadTime.activity === ACTS) return ACTS;
    if (!this.#imports.specifiers(file).every((specifier) => this.#canLoad(file, specifier))) return ACTS;
    if (this.#breaksBuildOnDemand(file)) return ACTS;
    return Math.max(
      facts.loadTime.activity,
      ...facts.loadTime.uses.map((use) => this.activityOfUse(file, use)),
    );
  });

  /** Whether a package can be loaded for the sake of a type. */
  isQuiet(importer: string, specifier: string, target: Target & { kind: 'package' }): boolean {
    if (this.#project.resolver.isOptionalPeer(importer, specifier)) return false;
    const entry = target.pure && !this.#project.host.browser ? undefined : this.#project.module(target.file);
    const needsNode = entry?.requests.some(
      (it) => this.#project.resolve(target.file, it.specifier).kind === 'builtin',
    );
    if (this.#project.host.browser && needsNode) return false;
    if (target.pure) return true;
    const others = [...this.#imports.linkedFiles(target.file), ...this.#loadedForEffect(target.file)];
    return entry?.touchesHost === false && !others.some((file) => this.#project.module(file)?.touchesHost);
  }

  /** What a package's entry imports without taking a name from it, such as a polyfill. */
  readonly #loadedForEffect = memo((entry: string) =>
    reachable([entry], (file) =>
      (this.#project.module(file)?.requests ?? []).flatMap(({ specifier, bare }) => {
        const target = bare ? this.#project.resolve(file, specifier) : undefined;
        return target && 'file' in target ? target.file : [];
      }),
    ),
  );

  /** Whether some judgement rests on the bodies of the file's functions. */
  hasReadCallsIn(file: string): boolean {
    return this.#calls.has(file);
  }

  activityOfUse(file: string, use: ImportUse): Activity {
    const origin = this.#project.originOf(file, use);
    if (use.how !== 'read' && this.#callActs(file, use, !!use.handsOver, new Set())) return ACTS;
    if (origin.kind === 'outside') return activityOfOutside(origin, use);
    if (origin.kind === 'unknown') return COMPUTES;
    const { resolver } = this.#project;
    if (use.how !== 'read') {
      const isLibrary = resolver.isPure(origin.file) && !resolver.inSamePackage(file, origin.file);
      return use.how === 'call' && isLibrary ? DECLARES : COMPUTES;
    }
    const { value } = origin.declaration;
    if (value === 'mutable') return ACTS;
    return value === 'enum' || origin.members.length === 0 ? DECLARES : COMPUTES;
  }

  /** A bundler follows an `import()` that never runs, and fails if that leads to something it cannot find. */
  #breaksBuildOnDemand(file: string): boolean {
    const { node, server, unbundled } = this.#project.host;
    if (node || server || unbundled) return false;
    return this.#onDemand(file).some((specifier) => {
      const [source] = this.#imports.files(file, [specifier]);
      return source ? this.#unbuildableWith(source) !== 0n : this.#cannotBundle(file, specifier);
    });
  }

  readonly #unbuildableWith = new Marks((file) =>
    this.#bundledWith(file).some((specifier) => this.#cannotBundle(file, specifier)),
  ).along((file) => this.#imports.files(file, this.#bundledWith(file)));

  #bundledWith(file: string): string[] {
    return [...this.#imports.specifiers(file), ...this.#onDemand(file)];
  }

  #onDemand(file: string): string[] {
    const deferred = this.#project.module(file)?.statements.flatMap((statement) => statement.deferred) ?? [];
    return deferred.flatMap(({ specifier, call }) => (call ? specifier : []));
  }

  #cannotBundle(file: string, specifier: string): boolean {
    if (this.#project.answers(dirname(file)).get(specifier) === 'external') return false;
    const { kind } = this.#project.resolve(file, specifier);
    return kind === 'missing' || (kind === 'builtin' && !!this.#project.host.browser);
  }

  #canLoad(file: string, specifier: string): boolean {
    const target = this.#project.resolve(file, specifier);
    if (target.kind === 'builtin') return !this.#project.host.browser;
    return target.kind === 'package' ? this.isQuiet(file, specifier, target) : target.kind === 'file';
  }

  /** Few files are called while another loads, so they are parsed again rather than all read for this. */
  #callsOf(file: string): Calls {
    const calls = this.#calls.get(file) ?? readCalls(file, this.#project.module(file)?.source ?? '');
    this.#calls.set(file, calls);
    return calls;
  }

  #callActs(file: string, callee: Imported, handsOver: boolean, seen: Set<string>): boolean {
    const origin = this.#project.originOf(file, callee);
    if (origin.kind === 'outside')
      return origin.target.kind === 'builtin' && INPUT_OUTPUT.test(origin.specifier);
    if (origin.kind === 'unknown') return false;
    const { name, members, declaration } = origin;
    if (isMutator(members.at(-1)) && declaration.value !== 'class') return true;

    const id = [origin.file, name, members[0]].join('\0');
    if (seen.has(id)) return false;
    seen.add(id);
    const call = this.#callsOf(origin.file).of([declaration.local ?? name, ...members]);
    if (call.acts || call.changesItsFile || (call.usesArguments && handsOver)) return true;
    return call.callees.some((next) => this.#callActs(origin.file, next, handsOver, seen));
  }
}

function activityOfOutside(
  { specifier, path, target }: Origin & { kind: 'outside' },
  use: ImportUse,
): Activity {
  if (use.how === 'read') return specifier.endsWith('process') ? COMPUTES : DECLARES;
  // Calling a package that has no side effects is taken to describe something: a token, a schema.
  const isCall = use.how === 'call' || (specifier === '@ioc/core' && /^(?:token|deps)$/.test(path[0] ?? ''));
  const describes = isCall && target.kind === 'package' && target.pure;
  const resolves = specifier.startsWith('@ioc/') && /^(?:app|Container|facadeRoot)$/.test(path[0] ?? '');
  return describes && !resolves ? DECLARES : COMPUTES;
}
