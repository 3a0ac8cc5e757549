import * as React from 'react';
import { Context, type Provided } from '../context.ts';
import { claimHydrated, scopeForHydration } from './hydration.ts';
import { Mount } from './mount.ts';
import { type SetUp, SubtreeScope } from './subtree-scope.ts';

interface Props {
  parent: Provided;
  setUp: SetUp | undefined;
  hydrationId: string | undefined;
  children?: React.ReactNode;
}

/**
 * A hidden `<Activity>` keeps its state, and only its insertion effects. Versions without it cannot rely on
 * those: they skip the clean-up of a component that is removed while Suspense hides it.
 */
const HAS_ACTIVITY = 'Activity' in React;

/**
 * Commits empty, opens its scope, and renders the children before the browser paints. React does not say when
 * it throws a render away, so a scope that was opened in one could be neither disposed nor found again after
 * suspending. Only hydration cannot wait like this.
 */
export function ClientScope({ parent, setUp, hydrationId, children }: Props): React.ReactElement | null {
  const [mount] = React.useState(() => new Mount());
  const [scope, setScope] = React.useState(() =>
    hydrationId === undefined ? undefined : scopeForHydration(parent, hydrationId, setUp),
  );

  React.useLayoutEffect(() => {
    mount.scope ??= scope && claimHydrated(scope) ? scope : new SubtreeScope(parent, setUp);
    if (mount.scope !== scope) setScope(mount.scope);
  });
  React.useEffect(() => mount.hold(), [mount]);
  React.useInsertionEffect(() => (HAS_ACTIVITY ? mount.hold() : undefined), [mount]);

  if (!scope) return null;
  scope.waitForSetUp();
  return React.createElement(Context.Provider, { value: scope }, children);
}
