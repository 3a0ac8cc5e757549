// Only type-checked, with each kind of decorator.

import { deps, lazy, optional, token } from '@ioc/core';
import { injectable, scoped, singleton } from '@ioc/decorators';

const Port = token<number>('Port');

@injectable(Port, 'undeclared', lazy(Port), optional(Port))
export class Fits {
  constructor(
    readonly port: number,
    readonly anything: Date,
    readonly later: () => number,
    readonly maybe?: number,
  ) {}
}

// @ts-expect-error: a number is not a string
@singleton(Port)
export class WrongType {
  constructor(readonly port: string) {}
}

// @ts-expect-error: nothing is given for the second parameter
@scoped(Port)
export class TooFew {
  constructor(
    readonly port: number,
    readonly host: string,
  ) {}
}

// @ts-expect-error: the constructor takes nothing
@injectable(Port)
export class TooMany {}

// @ts-expect-error: a number is not an entry
@injectable(1)
export class NoEntry {}

@injectable()
export abstract class Base {
  static inject = deps(Port);
  protected constructor(readonly port: number) {}
}

@injectable(Fits)
export class Heir<T> extends Base {
  item?: T;
  constructor(fits: Fits) {
    super(fits.port);
  }
}

export class Members {
  // @ts-expect-error: not a class
  @singleton() method() {}
}

// @ts-expect-error: a generic class is checked too
@injectable(Port)
export class WrongHeir<T> extends Heir<T> {}
