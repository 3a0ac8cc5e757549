import { ContainerError } from '../errors.ts';
import type { Family } from '../plans/family.ts';
import { host } from '../runtime.ts';

/** For what is allowed for compatibility: a strict container refuses it, and any other warns once. */
export function mistake(family: Family, message: string, subject: unknown = message): void {
  if (family.strict) throw new ContainerError('IOC_INVALID_ARGUMENT', message);
  if (!family.warned?.has(subject)) host.console.warn(`@ioc/core: ${message}`);
  family.warned = (family.warned ?? new Set()).add(subject);
}
