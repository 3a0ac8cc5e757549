import { type Container, ContainerError } from '@ioc/core';
import { createContext, useContext } from 'react';
import type { Builds } from './service/builds.ts';

/** What a provider hands to the components under it. */
export interface Provided {
  readonly container: Container;
  readonly builds: Builds;
}

export const Context = createContext<Provided | undefined>(undefined);

export function useProvided(user: string): Provided {
  const provided = useContext(Context);
  if (provided) return provided;
  throw new ContainerError(
    'IOC_NO_CONTAINER',
    `${user} was used with no container. Put <ContainerProvider container={app}> above it.`,
  );
}

/** The scope or container of the nearest provider. */
export function useContainer(): Container {
  return useProvided('useContainer()').container;
}
