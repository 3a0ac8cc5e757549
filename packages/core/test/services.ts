import { param, token } from '@ioc/core';

// What the type tests share.

export interface Mailer {
  send(to: string): void;
}
export const Mailer = token<Mailer>('Mailer');

export class Smtp implements Mailer {
  host = 'localhost';
  send(_to: string): void {}
}

export class Clock {
  now(): number {
    return 0;
  }
}

export abstract class Disk {
  abstract read(path: string): string;
}

export class LocalDisk extends Disk {
  override read(path: string): string {
    return path;
  }
}

export class Billing {
  static inject = [Mailer, param<number>('taxRate')] as const;
  constructor(
    readonly mailer: Mailer,
    readonly taxRate: number,
  ) {}
}

/** Its `inject` does not fit its constructor. */
export class Misfit implements Mailer {
  static inject = [Clock] as const;
  constructor(readonly mailer: Mailer) {}
  send(): void {}
}

declare module '@ioc/core' {
  interface Bindings {
    mailer: Mailer;
    port: number;
  }
}
