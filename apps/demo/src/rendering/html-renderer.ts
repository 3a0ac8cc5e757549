import { deps } from '@ioc/core';
import { Eta } from 'eta';
import { type Invoice, netCentsOf } from '../invoices/invoice.ts';
import type { Renderer } from './renderer.ts';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

const money = (cents: number): string => euros.format(cents / 100);

/** The template escapes everything that it prints. */
export class HtmlRenderer implements Renderer {
  // A type cannot name a string key, so this class lists what it needs.
  static inject = deps('path.resources');

  readonly contentType = 'text/html; charset=utf-8';
  readonly #templates: Eta;

  constructor(templateFolder: string) {
    this.#templates = new Eta({ views: templateFolder, cache: true });
  }

  render(invoice: Invoice): string {
    return this.#templates.render('invoice', { invoice, money, netCentsOf });
  }
}
