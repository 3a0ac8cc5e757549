import { type Container, ContainerError, type Key, type Resolved } from '@ioc/core';
import { currentContainer, type Injectable } from '@ioc/core/extension';

/** The current scope, or else the process-wide container. */
export function app(): Container;
/**
 * Makes a key from the current scope or container.
 *
 * @example
 * app(Billing, { taxRate: 0.2 });
 */
export function app<const K extends Key>(key: K & NoInfer<Injectable<K>>, params?: object): Resolved<K>;
export function app(...args: [key?: Key, params?: object]): unknown {
  // Counted, so that a key that a circular import left undefined is an error.
  return args.length ? current().make(args[0] as Key, args[1]) : current();
}

export function current(): Container {
  const container = currentContainer();
  if (container) return container;
  throw new ContainerError(
    'IOC_NO_CONTAINER',
    'A facade or app() was used with no container. Call app.boot() or Container.setInstance(app) first.',
  );
}
