import { existsSync } from 'node:fs';
import { type Ask, type Bundling, type Host, type Result, Wiring } from './wiring.ts';

/**
 * Autowires for a tool that does not say when a build starts. What has been read is kept from one file to the
 * next, until a result turns out to rest on something that has changed.
 */
export class LiveWiring {
  readonly #host: Host;
  readonly #sources = new Map<string, string>();
  #wiring: Wiring;

  constructor(host: Host) {
    this.#host = host;
    this.#wiring = new Wiring(host);
  }

  wire(file: string, source: string, bundling?: Bundling): Result {
    const wiring = this.#wiringFor(file, source);
    const result = wiring.wire(file, source, bundling);
    return wiring.isOlderThan(result.dependencies) ? this.#renew().wire(file, source, bundling) : result;
  }

  /** The same, with the tool's own resolver. */
  async wireAsking(file: string, source: string, ask: Ask, bundling?: Bundling): Promise<Result> {
    const attempt = async (wiring: Wiring) => {
      await wiring.survey(file, source, ask);
      return wiring.wire(file, source, bundling);
    };
    const wiring = this.#wiringFor(file, source);
    const result = await attempt(wiring);
    return wiring.isOlderThan(result.dependencies) ? attempt(this.#renew()) : result;
  }

  #wiringFor(file: string, source: string): Wiring {
    // The text need not be what is on disk, and the file need not be there at all.
    const isEdited = (this.#sources.get(file) ?? source) !== source;
    this.#sources.set(file, source);
    return isEdited || (existsSync(file) && this.#wiring.isOlderThan([file])) ? this.#renew() : this.#wiring;
  }

  #renew(): Wiring {
    this.#wiring = new Wiring(this.#host);
    return this.#wiring;
  }
}
