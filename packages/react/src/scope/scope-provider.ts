import type { Scope } from '@ioc/core';
import { check } from '@ioc/core/extension';
import { createElement, type ReactElement, type ReactNode, useId } from 'react';
import { type Provided, useProvided } from '../context.ts';
import { useRenderMode } from '../render-mode.ts';
import { ClientScope } from './client-scope.ts';
import { ServerScope } from './server-scope.ts';

/** Props of `ScopeProvider`. */
export interface ScopeProviderProps {
  /** Supplies the scope's values. It runs once, before the children render, and may be async. */
  setUp?: ((scope: Scope) => unknown) | undefined;
  children?: ReactNode;
}

/**
 * Gives the components under it a scope, which is disposed when it unmounts.
 *
 * @example
 * <ScopeProvider key={id} setUp={(scope) => scope.instance(OrderId, id)}><Order /></ScopeProvider>
 */
export function ScopeProvider({ setUp, children }: ScopeProviderProps): ReactElement {
  check(setUp === undefined || typeof setUp === 'function', '"setUp" to be a function', setUp);
  const parent = useProvided('<ScopeProvider>');
  const mode = useRenderMode();
  const id = useId();
  if (mode === 'server') return createElement(ServerScope, { parent, setUp }, children);

  // Under another container the subtree starts afresh, since its state may hold the old scope's services.
  const key = numberOf(parent);
  const hydrationId = mode === 'hydration' ? id : undefined;
  return createElement(ClientScope, { key, parent, setUp, hydrationId }, children);
}

const numbers = new WeakMap<Provided, number>();
let lastNumber = 0;

function numberOf(parent: Provided): number {
  const number = numbers.get(parent) ?? ++lastNumber;
  numbers.set(parent, number);
  return number;
}
