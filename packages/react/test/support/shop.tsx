import { Container, token } from '@ioc/core';
import { useEffect, useLayoutEffect } from 'react';
import { ContainerProvider, ScopeProvider, useService } from '../../src/index.ts';

export const User = token('User');
const Receipt = token('Receipt');

/** An application that records what happens to each scope's cart. */
export function shop() {
  const carts = [];
  const misuses = [];

  class Cart {
    static inject = [User];
    disposals = 0;
    constructor(user) {
      this.user = user;
      carts.push(this);
    }
    use(when) {
      if (this.disposals) misuses.push(`${this.user}: ${when}`);
    }
    [Symbol.dispose]() {
      this.disposals++;
    }
  }

  const receipts = Promise.withResolvers();
  const app = new Container();
  app.scoped(User);
  app.scoped(Cart);
  app.scoped(Receipt, async (c) => {
    const { user } = c.make(Cart);
    await receipts.promise;
    return `receipt of ${user}`;
  });

  function useCartIn(useSomeEffect, cart) {
    useSomeEffect(() => {
      cart.use('effect');
      return () => cart.use('clean-up');
    }, [cart]);
  }

  return {
    app,
    Cart,
    carts,
    finishReceipts: receipts.resolve,
    /** For example `['ann open', 'bob disposed']`, followed by any use after disposal. */
    report: () => [
      ...carts.map(({ user, disposals }) => `${user} ${['open', 'disposed'][disposals] ?? 'disposed again'}`),
      ...misuses,
    ],
    App: ({ children }) => <ContainerProvider container={app}>{children}</ContainerProvider>,
    // It makes the cart at once, so that every scope shows in the report.
    Visit: ({ user, children }) => (
      <ScopeProvider setUp={(scope) => [scope.instance(User, user), scope.make(Cart)]}>
        {children}
      </ScopeProvider>
    ),
    ShowCart() {
      const cart = useService(Cart);
      cart.use('render');
      useCartIn(useEffect, cart);
      useCartIn(useLayoutEffect, cart);
      return <p>{`cart of ${cart.user}`}</p>;
    },
    ShowUser: () => <p>{useService(Cart).user}</p>,
    ShowReceipt: () => <p>{useService(Receipt)}</p>,
  };
}
