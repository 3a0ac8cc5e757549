import { useSyncExternalStore, useTransition } from 'react';

const subscribeToNothing = () => () => {};

/** Who is rendering: the server, the client over the server's HTML, or the client alone. */
export function useRenderMode(): 'server' | 'hydration' | 'client' {
  const matchesServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  // React has no public way to tell the server from hydration, and tests and some servers define `window`.
  // The server has one `startTransition` for all, where the client makes one for each hook.
  const [, first] = useTransition();
  const [, second] = useTransition();
  if (!matchesServer) return 'client';
  return typeof window === 'undefined' || first === second ? 'server' : 'hydration';
}
