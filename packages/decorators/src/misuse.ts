import { ContainerError, type Injection, optional } from '@ioc/core';

export const misuse = (message: string): ContainerError =>
  new ContainerError('IOC_INVALID_ARGUMENT', message);

/** Throws core's own error for what is not an entry, which points to a circular import if it is undefined. */
export function checkEntry(entry: Injection): void {
  optional(entry);
}
