import { parametersOf } from '../read/classes.ts';
import { type Export, type ModuleFacts, readModule } from '../read/module.ts';
import { readSource } from '../read/source.ts';
import { memo } from './memo.ts';
import { type Sources, sourcesIn, workspaceOf } from './workspace.ts';

/** Any other file has no parameters to inject, and passes nothing on under another name. */
const WORTH_PARSING =
  /constructor|@inject|\bexport\s*(?:type\s*)?\{|\bexport\s+(?:default|import|type\s+\S+\s*=\s*[^\s{'"])|\bexport\s*=/;

/**
 * The names that some constructor or injected method in the workspace takes from another file. For a program that
 * cannot be followed, only those can be waited for. It goes by name alone, so no alias of a tool can mislead it.
 */
export class NamedTypes {
  readonly #root: string;
  readonly #names = new Set<string>();
  /** The other names of what is exported under each. */
  readonly #renamed = memo((_name: string) => new Set<string>());
  readonly #denied = new Set<string>();
  #read: { files: Set<string>; cover: Sources['cover'] } | undefined;

  /** Nothing is read before the first question. */
  constructor(root: string) {
    this.#root = root;
  }

  /** Where a new constructor would outdate an answer about this file. Only a "no" can be outdated. */
  reliedOnBy(file: string): Sources['cover'] | undefined {
    return this.#denied.has(file) ? this.#read?.cover : undefined;
  }

  mayInclude(file: string, name: string, { local }: Export): boolean {
    this.#read ??= this.#readAll();
    if (!this.#read.files.has(file) || [name, local].some((it) => it && this.#names.has(it))) return true;
    this.#denied.add(file);
    return false;
  }

  /** Takes in a file as the tool has it, which need not be as it is on disk. */
  add({ classes, exports }: ModuleFacts): void {
    for (const [name, { local, imported }] of exports) {
      for (const other of imported ? namesIn(imported.path) : (local?.split('.') ?? [])) {
        this.#renamed(name).add(other);
        if (this.#names.has(name)) this.#name(other);
      }
    }
    for (const { imported } of classes.flatMap(parametersOf)) {
      for (const name of imported ? namesIn(imported.path) : []) this.#name(name);
    }
  }

  #name(name: string): void {
    if (this.#names.has(name)) return;
    this.#names.add(name);
    for (const other of this.#renamed(name)) this.#name(other);
  }

  #readAll() {
    const workspace = workspaceOf(this.#root);
    const { files = [], cover = { folders: [], files: [] } } = workspace ? sourcesIn(workspace) : {};
    for (const file of files) {
      try {
        const source = readSource(file);
        if (WORTH_PARSING.test(source)) this.add(readModule(file, source));
      } catch {
        // It is an error only if the program loads the file.
      }
    }
    return { files: new Set(files), cover };
  }
}

const namesIn = (path: string[]) => (path.length > 0 ? path : ['default']);
