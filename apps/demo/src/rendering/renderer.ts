import { token } from '@ioc/core';
import type { Invoice } from '../invoices/invoice.ts';

export const FORMATS = ['html', 'csv'] as const;

export type Format = (typeof FORMATS)[number];

export interface Renderer {
  readonly contentType: string;
  render(invoice: Invoice): string;
}

/** Made with a format: `make(Renderer, { format: 'csv' })`. */
export const Renderer = token<Renderer>('Renderer');
