import { join, resolve } from 'node:path';
import { z } from 'zod';

const Environment = z.object({
  PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
  STORAGE_PATH: z
    .string()
    .min(1)
    .default(join(import.meta.dirname, '../storage')),
});

export type AppConfig = ReturnType<typeof readConfig>;

export function readConfig(variables: NodeJS.ProcessEnv) {
  const { data, error } = Environment.safeParse(variables);
  if (error) throw new Error(`The environment is not valid.\n${z.prettifyError(error)}`);
  return {
    http: { host: '127.0.0.1', port: data.PORT },
    database: { file: resolve(data.STORAGE_PATH, 'invoices.sqlite') },
    mail: { from: 'billing@example.com', outbox: resolve(data.STORAGE_PATH, 'outbox') },
    tax: { standardPercent: 20, reducedPercent: 5.5 },
  };
}
