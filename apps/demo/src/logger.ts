import { token } from '@ioc/core';

export interface Logger {
  error(message: string, cause: unknown): void;
}

export const Logger = token<Logger>('Logger', { default: () => console });
