import { Container } from '@ioc/core';
import { check } from '@ioc/core/extension';
import { createElement, type ReactElement, type ReactNode } from 'react';
import { Context, type Provided } from './context.ts';
import { useRenderMode } from './render-mode.ts';
import { Builds } from './service/builds.ts';

/** Props of `ContainerProvider`. */
export interface ContainerProviderProps {
  /** A container, or a scope such as a request's. Whoever created it disposes it. */
  container: Container;
  children?: ReactNode;
}

/** Not in the provider's state, which the client drops if something suspends before the first commit. */
const onClient = new WeakMap<Container, Provided>();

/**
 * Gives a container to the components under it.
 *
 * @example
 * <ContainerProvider container={app}><Shop /></ContainerProvider>
 */
export function ContainerProvider({ container, children }: ContainerProviderProps): ReactElement {
  check(container instanceof Container, '"container" to be a container', container);
  // Requests may share a container, but never what one of them is waiting for.
  const value = useRenderMode() === 'server' ? provide(container) : provideOnce(container);
  return createElement(Context.Provider, { value }, children);
}

const provide = (container: Container): Provided => ({ container, builds: new Builds() });

function provideOnce(container: Container): Provided {
  const provided = onClient.get(container) ?? provide(container);
  onClient.set(container, provided);
  return provided;
}
