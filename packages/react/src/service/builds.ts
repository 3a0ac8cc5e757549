import { startMaking } from '@ioc/core/extension';
import { Build } from './build.ts';
import { isSameRequest, isShared, type ServiceRequest } from './request.ts';

/** How long results wait for their components after the last build has ended, in milliseconds. */
const UNCLAIMED_LASTS = 10_000;

/**
 * The async builds under one provider. React keeps no state for a component that suspends before its first
 * commit, so a build stays here until a component has committed with its value.
 */
export class Builds {
  readonly #builds = new Set<Build>();
  #running = 0;
  #lastEnded = 0;

  get isBusy(): boolean {
    return this.#running > 0;
  }

  /** Gives the service, or suspends. */
  read(request: ServiceRequest): unknown {
    const build = this.#find(request);
    if (build?.isSpent === false && !(build.outcome.status === 'done' && isShared(request)))
      return build.read();
    if (build) this.#builds.delete(build);
    const made = startMaking(request.container, request.key, request.params);
    return 'value' in made ? made.value : this.#start(new Build(request, made, build)).read();
  }

  /** A component has committed with this value, so the next one to ask gets its own. */
  claim(request: ServiceRequest, value: unknown): void {
    const build = this.#find(request);
    if (build?.outcome.status === 'done' && build.read() === value) this.#builds.delete(build);
  }

  #find(request: ServiceRequest): Build | undefined {
    if (!this.#builds.size) return undefined;
    if (!this.isBusy && performance.now() - this.#lastEnded > UNCLAIMED_LASTS) this.#builds.clear();
    return [...this.#builds].find((build) => isSameRequest(build.request, request));
  }

  #start(build: Build): Build {
    this.#builds.add(build);
    this.#running++;
    build.outcome.settled.then(() => {
      this.#running--;
      this.#lastEnded = performance.now();
    });
    return build;
  }
}
