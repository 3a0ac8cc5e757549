import { Container } from '@ioc/core';
import { facade } from '@ioc/facades';
import { expect } from 'vitest';
import { turns } from './client.ts';

/** Longer than any test, so that none passes only because the grace period ran out. */
export const PATIENT = { gracePeriod: 600_000 };

/** A container with a scoped service that records its instances and their disposals. */
export function sessions() {
  const made = [];
  class Session {
    id = made.push(this);
    disposals = 0;
    user;
    [Symbol.dispose]() {
      this.disposals++;
    }
  }
  const app = new Container();
  app.scoped(Session);
  const disposals = () => made.map((session) => session.disposals);
  return {
    app,
    Session,
    Current: facade(Session),
    disposals,
    async expectDisposedOnce(count = 1) {
      const once = Array(count).fill(1);
      await expect.poll(disposals).toEqual(once);
      await turns();
      expect(disposals()).toEqual(once);
    },
  };
}
