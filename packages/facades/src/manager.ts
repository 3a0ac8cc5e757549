import { Container, ContainerError } from '@ioc/core';
import { check, pinScope } from '@ioc/core/extension';
import { forward } from './forward.ts';

/** Options of `manager`. */
export interface ManagerOptions<Drivers, Default> {
  /** The driver that other calls go to: its name, or a function that is asked for the name on each use. */
  default: Default | (() => Default);
  /** A factory for each name. */
  drivers: Drivers;
}

/** The members of a manager itself. `Drivers` maps each name to its driver. */
export interface Manager<Drivers, Default = Drivers[keyof Drivers]> extends AsyncDisposable {
  /** The default driver. */
  driver(name?: undefined): Default;
  /** A driver by name. It is built on first use, and once. */
  driver<Name extends keyof Drivers>(name: Name): Drivers[Name];
  driver(name?: string): Drivers[keyof Drivers];
  /** Adds or replaces a factory. A driver that is built already stays in use until it is forgotten. */
  extend(name: string, factory: () => Drivers[keyof Drivers]): void;
  /** Drops a driver, or the default one, so that the next use builds another. It is still disposed at the end. */
  forget(name?: string): void;
  /** Disposes the drivers that were built, the latest first. A container does this for its own managers. */
  dispose(): Promise<void>;
}

type Factories = Record<string, () => unknown>;

type Built<F extends Factories> = { [Name in keyof F]: ReturnType<F[Name]> };

type DefaultOf<F extends Factories, Name> = Built<F>[Name extends keyof F ? Name : keyof F];

/**
 * Builds named drivers on first use, and forwards other calls to the default one.
 *
 * @example
 * const db = manager({ default: 'main', drivers: { main: () => connect(mainUrl), logs: () => connect(logsUrl) } });
 * db.table('users');
 * db.driver('logs').table('events');
 */
export function manager<F extends Factories, const Name extends string>(
  options: ManagerOptions<F, Name>,
): Manager<Built<F>, DefaultOf<F, Name>> & DefaultOf<F, Name>;
export function manager(options: ManagerOptions<Factories, string>): unknown {
  const chosen = options?.default;
  check(
    typeof chosen === 'string' || typeof chosen === 'function',
    '"default" to be a name or a function',
    chosen,
  );
  check(options.drivers, '"drivers" to be an object', options.drivers);
  const defaultName = typeof chosen === 'function' ? chosen : () => chosen;
  const inOwnScope = pinScope();
  const factories = new Map<string, () => unknown>();
  const drivers = new Map<string, unknown>();
  // Disposal has one set of rules, a container's: each value once, and none that has another owner.
  const owner = new Container();
  let disposed: true | undefined;

  function driver(name = defaultName()): unknown {
    if (disposed) throw new ContainerError('IOC_DISPOSED', 'The manager has been disposed.');
    if (!drivers.has(name)) {
      const factory = factories.get(name);
      if (!factory) {
        throw new ContainerError(
          'IOC_UNRESOLVABLE',
          `There is no driver "${name}". Use one of ${[...factories.keys()].join(', ')}, or call extend().`,
          [name],
        );
      }
      drivers.set(name, owner.share(() => inOwnScope(factory))(owner));
    }
    return drivers.get(name);
  }

  function extend(name: string, factory: () => unknown): void {
    check(typeof name === 'string', 'a name', name);
    check(typeof factory === 'function', `driver "${name}" to be a function`, factory);
    factories.set(name, factory);
  }

  function dispose(): Promise<void> {
    disposed = true;
    return owner.dispose();
  }

  const forget = (name = defaultName()): void => void drivers.delete(name);

  for (const entry of Object.entries(options.drivers)) extend(...entry);
  return forward('[Manager]', driver, false, {
    driver,
    extend,
    forget,
    dispose,
    [Symbol.asyncDispose]: dispose,
  });
}
