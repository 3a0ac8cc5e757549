import { type Container, ContainerError } from '@ioc/core';
import { createElement, type ReactElement, type ReactNode } from 'react';
import { Context, type Provided } from '../context.ts';
import { type SetUp, SubtreeScope } from './subtree-scope.ts';

interface Props {
  parent: Provided;
  setUp: SetUp | undefined;
  children?: ReactNode;
}

/** Nothing unmounts on the server, so the scope ends with the request's, or else when React lets go of it. */
export function ServerScope({ parent, setUp, children }: Props): ReactElement {
  const owner = newOwnerInRequest(parent.container);
  const scope = new SubtreeScope(parent, setUp);
  // Only React holds this object, and does so for as long as a part of the subtree is still to render.
  const value: Provided = { container: scope.container, builds: scope.builds };
  if (owner) owner.scope = scope;
  else unreachable?.register(value, scope);
  return createElement(Context.Provider, { value }, createElement(AfterSetUp, { scope }, children));
}

/** A component of its own, because the server runs again the one that suspended. */
function AfterSetUp({ scope, children }: { scope: SubtreeScope; children?: ReactNode }): ReactNode {
  scope.waitForSetUp();
  return children;
}

const unreachable =
  typeof FinalizationRegistry === 'undefined'
    ? undefined
    : new FinalizationRegistry((scope: SubtreeScope) => scope.dispose());

/** Scoped without a binding, so that any request's scope can own one. */
class ScopeOwner {
  static readonly lifetime = 'scoped';
  scope: SubtreeScope | undefined;

  async [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')](): Promise<void> {
    await this.scope?.dispose();
  }
}

/** The request's scope is the container itself, or else the running scope, if there is one. */
function newOwnerInRequest(container: Container): ScopeOwner | undefined {
  try {
    const owner = container.make(ScopeOwner);
    // It is still disposed. The next provider gets its own, and so goes before what its `setUp` was handed.
    container.forgetInstance(ScopeOwner);
    return owner;
  } catch (error) {
    if (error instanceof ContainerError && error.code === 'IOC_SCOPE') return undefined;
    throw error;
  }
}
