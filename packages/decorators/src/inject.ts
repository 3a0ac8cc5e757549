import type { Class, Injection } from '@ioc/core';
import { declareParameter } from '@ioc/core/extension';
import { receiveMetadata } from './metadata.ts';
import { checkEntry, misuse } from './misuse.ts';
import { addSignatures } from './signatures.ts';

const withInjectedConstructor = new WeakSet<object>();

export const hasInjectedConstructor = (target: Class): boolean => withInjectedConstructor.has(target);

/**
 * Says what one parameter of a constructor or an instance method gets. It takes any entry of `static inject`,
 * and needs `experimentalDecorators`.
 *
 * @example
 * class Signup {
 *   constructor(@inject(Mailer) mailer: Mailer) {}
 * }
 */
export function inject(
  entry: Injection,
): (target: object, method: string | undefined, index: number) => void {
  checkEntry(entry);
  receiveMetadata();
  return (target, method, index) => {
    const isStatic = typeof target === 'function';
    if (typeof index !== 'number' || (isStatic && method !== undefined)) {
      throw misuse(
        '@inject goes on a parameter of a constructor or of an instance method. Properties are not injected.',
      );
    }
    const owner = (isStatic ? target : target.constructor) as Class;
    declareParameter(owner, method, index, entry);
    if (method !== undefined) return;
    withInjectedConstructor.add(owner);
    addSignatures(owner);
  };
}
