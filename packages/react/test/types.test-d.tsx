import { Container, type Scope, token } from '@ioc/core';
import { expectTypeOf, test } from 'vitest';
import { ContainerProvider, ScopeProvider, useContainer, useService } from '../src/index.ts';

const Region = token<string>('Region');

test('the hooks have the types of make', () => {
  class Cart {
    items = 0;
  }
  expectTypeOf(useService(Cart, { id: 1 })).toEqualTypeOf<Cart>();
  expectTypeOf(useService(Region)).toEqualTypeOf<string>();
  expectTypeOf(useService('undeclared')).toBeUnknown();
  expectTypeOf(useContainer()).toEqualTypeOf<Container>();
});

test('a class whose inject does not fit is refused', () => {
  class Wrong {
    static inject = [Region] as const;
    count: number;
    constructor(count: number) {
      this.count = count;
    }
  }
  // @ts-expect-error: a string is not a number
  useService(Wrong);
});

test('the providers check their props', () => {
  <ContainerProvider container={new Container()}>
    <ScopeProvider setUp={(scope) => expectTypeOf(scope).toEqualTypeOf<Scope>()}>text</ScopeProvider>
  </ContainerProvider>;
  // @ts-expect-error: a container is required
  <ContainerProvider />;
});
