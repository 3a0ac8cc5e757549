import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, existsSync, mkdirSync, openSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Emitted } from '../source-map.ts';
import { type Look, see } from './evidence.ts';

/** A line of the log, after its checksum: one file's output, and what TypeScript has looked at since the line before. */
interface Entry {
  file: string;
  input: string;
  emitted: Emitted;
  evidence: [Look, string][];
}

/** How many outdated entries the log may hold, beyond one for each file. */
const SLACK = 100;

const HASH_LENGTH = 32;

const hash = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, HASH_LENGTH);

/**
 * Keeps TypeScript's output between runs, so that a warm start need not load it. Processes only append to the log,
 * so several can share it. It is dropped whole once anything that TypeScript looked at is no longer as it was.
 */
export class EmitCache {
  readonly #entries = new Map<string, Entry>();
  readonly #seen = new Set<Look>();
  #evidence: Entry['evidence'] = [];
  /** Kept open, so that nothing is added to a later log that lacks the earlier evidence. */
  #log: number | undefined;

  /** `name` says all that the output depends on, apart from the evidence. With no folder, nothing is kept. */
  constructor(folder: string | undefined, name: string) {
    if (folder === undefined) return;
    const path = join(folder, `${hash(name)}.log`);
    try {
      mkdirSync(folder, { recursive: true });
      this.#log = openSync(path, 'a+');
      if (this.#read(this.#log)) return;
      this.#entries.clear();
      this.#seen.clear();
      this.#close();
      rmSync(path, { force: true });
      this.#log = openSync(path, 'a+');
    } catch {
      // A disk that cannot be written only makes the start slower.
      this.#close();
    }
  }

  readonly note = (look: Look): void => {
    if (this.#log === undefined || this.#seen.has(look)) return;
    this.#seen.add(look);
    this.#evidence.push([look, hash(see(look))]);
  };

  /** `input` is the text to compile, and how. */
  outputOf(file: string, input: string, emit: () => Emitted): Emitted {
    if (this.#log === undefined) return emit();
    const known = this.#entries.get(file);
    if (known?.input === hash(input)) return known.emitted;
    const emitted = emit();
    const entry: Entry = { file, input: hash(input), emitted, evidence: this.#evidence };
    this.#evidence = [];
    const text = JSON.stringify(entry);
    try {
      appendFileSync(this.#log, `${hash(text)}${text}\n`);
    } catch {
      this.#close();
    }
    return emitted;
  }

  /** Gives whether the log still holds. */
  #read(log: number): boolean {
    try {
      const lines = readFileSync(log, 'utf8').split('\n');
      // What follows the last line break was cut short.
      if (lines.pop()) return false;
      for (const line of lines) {
        const text = line.slice(HASH_LENGTH);
        if (!line.startsWith(hash(text))) return false;
        const entry: Entry = JSON.parse(text);
        if (entry.evidence.some(([look, shown]) => hash(see(look)) !== shown)) return false;
        for (const [look] of entry.evidence) this.#seen.add(look);
        this.#entries.set(entry.file, entry);
      }
      return lines.length <= this.#entries.size * 2 + SLACK;
    } catch {
      return false;
    }
  }

  #close(): void {
    if (this.#log !== undefined) closeSync(this.#log);
    this.#log = undefined;
  }
}

/** In the nearest `node_modules`, where tools keep their caches. Node's own switch for its cache turns it off. */
export function cacheFolderFor(file: string): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules'))) return join(folder, 'node_modules/.cache/ioc-autowire');
  }
  return undefined;
}
