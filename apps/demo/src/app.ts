import { join } from 'node:path';
import { Application } from '@ioc/core';
import type { AppConfig } from './config.ts';
import { DatabaseProvider } from './database/database-provider.ts';
import { InvoiceProvider } from './invoices/invoice-provider.ts';
import { MailProvider } from './mail/mail-provider.ts';
import { RenderingProvider } from './rendering/rendering-provider.ts';
import { ValidationProvider } from './validation-provider.ts';
import { WebProvider } from './web/web-provider.ts';

/** Providers boot in this order and shut down in reverse. The database closes last, with the container. */
export function createApp(config: AppConfig): Application {
  return new Application({
    strict: true,
    basePath: join(import.meta.dirname, '..'),
    config,
    providers: [
      DatabaseProvider,
      MailProvider,
      RenderingProvider,
      InvoiceProvider,
      WebProvider,
      ValidationProvider,
    ],
  });
}
