import MagicString from 'magic-string';
import type { Span } from 'oxc-parser';
import { addImports } from './added-imports.ts';
import { Linker } from './linker.ts';
import { LoadOrder } from './project/load-order.ts';
import type { NamedTypes } from './project/named-types.ts';
import type { Project } from './project/project.ts';
import type { Schedule } from './project/schedule.ts';
import type { Usage } from './project/usage.ts';
import type { ClassFacts, Parameter } from './read/classes.ts';
import { isTypeScript } from './read/parse.ts';
import { mayBeKey } from './read/scope.ts';
import { publishExport } from './registry.ts';

/** A file that declares neither a class nor a token has nothing to offer, and is not parsed. */
const WORTH_PARSING = /\bclass\b|\btoken(?:\s*[<(]|\s+as\b)/;

/** How many imports a file's result may rest on, where each of them has to be watched. */
const WATCH_LIMIT = 50;

export interface Transformed {
  /** Undefined when the file needs no change. */
  output?: MagicString;
  /** Other files whose contents shaped the result. */
  dependencies: string[];
  /** Where imports were added in the middle of a line: see `breakLinesForTypeCheck`. */
  midLine?: number[];
}

/** What is known of the program as a whole. */
export interface Program {
  /** What the bundle cannot use is left as it is, because any addition could keep it there. */
  usage?: Usage;
  schedule?: Schedule;
  /** For when `usage` is missing or not complete. */
  named?: NamedTypes;
}

/** Adds each class's signatures to a TypeScript file. The result is still TypeScript, on the same lines. */
export class Transformer {
  readonly project: Project;
  readonly order: LoadOrder;

  constructor(project: Project) {
    this.project = project;
    this.order = new LoadOrder(project);
  }

  static mayChange(source: string): boolean {
    return WORTH_PARSING.test(source);
  }

  transform(file: string, source: string, { usage, schedule, named }: Program = {}): Transformed {
    if (!isTypeScript(file)) return { dependencies: [] };
    const carried = schedule?.carriedBy(file, usage?.roots.has(file)) ?? [];
    const awaited = new Set([...(usage?.awaitedIn(file) ?? []), ...(schedule?.awaitedIn(file) ?? [])]);
    const idleImports = usage?.idleImportsIn(file) ?? [];
    const hasDuties = carried.length + awaited.size + idleImports.length > 0;
    if (!hasDuties && !WORTH_PARSING.test(source)) return { dependencies: [] };
    const facts = this.project.read(file, source);
    const { server, node } = this.project.host;
    const listsAll = !!(server || node);
    const isKnown = !!usage?.complete;
    const linker = new Linker(this.project, this.order, file, facts, listsAll || isKnown, schedule);
    const output = new MagicString(source);

    for (const call of idleImports) disableImport(output, call);

    // A getter is not enumerable, exists before any static initialiser runs, and costs nothing until read.
    const getter = `static get [/* @__PURE__ */ ${facts.hidesSymbol ? 'globalThis.' : ''}Symbol.for("ioc.signatures")](): unknown`;
    for (const [index, found] of facts.classes.entries()) {
      if (!found.abstract && !found.parameters && found.methods.size === 0) continue;
      if (isKnown && !usage.usesClass(file, index)) continue;
      output.appendLeft(found.bodyStart, ` ${getter} { return ${printClass(found, linker)}; }`);
    }
    const loads = new Map<number, string>();
    for (const { file: other, after = facts.importsEnd } of carried) {
      loads.set(after, (loads.get(after) ?? '') + linker.load(other));
    }
    loads.set(facts.importsEnd, (loads.get(facts.importsEnd) ?? '') + linker.imports());
    const midLine: number[] = [];
    for (const [position, imports] of loads) {
      if (imports && !addImports(output, position, imports)) midLine.push(position);
    }

    const keys = [...facts.exports].filter(([, { isType, value }]) => isType && mayBeKey(value));
    const mayBeAwaited =
      !listsAll && !isKnown && keys.length > 0 && this.#mayBeAwaited(file, linker.consulted);
    named?.add(facts);
    for (const [name, found] of keys) {
      const { local, bodyStart, erased } = found;
      const isInDoubt = mayBeAwaited || (!isKnown && erased);
      if (!listsAll && !awaited.has(name) && !(isInDoubt && (named?.mayInclude(file, name, found) ?? true)))
        continue;
      const statement = publishExport(this.project, file, name, local ?? 'this');
      if (bodyStart === undefined) output.appendLeft(facts.codeStart, statement);
      else output.appendLeft(bodyStart, ` static { ${statement} }`);
    }

    linker.consulted.delete(file);
    return { output: output.hasChanged() ? output : undefined, dependencies: [...linker.consulted], midLine };
  }

  /** A "no" holds only until one of the files that load with this one changes. A "yes" is always safe. */
  #mayBeAwaited(file: string, consulted: Set<string>): boolean {
    if (this.order.mayBeAwaited(file)) return true;
    if (this.project.host.rechecks) return false;
    const files = this.order.loadedWith(file, WATCH_LIMIT);
    for (const other of files ?? []) consulted.add(other);
    return !files;
  }
}

/** Keeps the call's lines, and its type for a loader that checks them. */
function disableImport(output: MagicString, { start, end }: Span): void {
  const call = output.original.slice(start, end);
  const failure =
    'globalThis.Promise.reject(new globalThis.Error("@ioc/autowire took this import() to be unused."))';
  const type = /^import\((['"])[^'"]*\1\)$/.test(call) ? `typeof ${call}` : `any${call.replace(/.+/g, '')}`;
  // It begins with a name, as the call did, in case the line above has no semicolon.
  output.update(start, end, `${failure}.then<${type}>()`);
}

function printClass({ abstract, parameters, methods }: ClassFacts, linker: Linker): string {
  const list = (items: Parameter[]) => `[${items.map((item) => printParameter(item, linker)).join(', ')}]`;
  const entries = [...methods].map(([name, items]) => `[${JSON.stringify(name)}, ${list(items)}]`);
  return printObject({
    abstract: abstract ? 'true' : undefined,
    parameters: parameters && list(parameters),
    methods: entries.length > 0 ? `[${entries.join(', ')}]` : undefined,
  });
}

function printParameter(parameter: Parameter, linker: Linker): string {
  const { key, hint, plain } = linker.link(parameter);
  return printObject({
    name: JSON.stringify(parameter.name),
    type: plain ? undefined : JSON.stringify(parameter.type),
    key: key && `() => ${key}`,
    hint: JSON.stringify(hint),
    optional: JSON.stringify(parameter.optional),
    list: JSON.stringify(parameter.list),
    rest: JSON.stringify(parameter.rest),
  });
}

/** Fields are quoted so that a minifier that mangles properties leaves them alone. */
function printObject(fields: Record<string, string | undefined>): string {
  const present = Object.entries(fields).filter(([, code]) => code !== undefined);
  return `{ ${present.map(([name, code]) => `"${name}": ${code}`).join(', ')} }`;
}
