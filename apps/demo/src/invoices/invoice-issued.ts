import type { Event } from '../events/dispatcher.ts';
import type { Invoice } from './invoice.ts';

export const INVOICE_ISSUED = 'invoice.issued';

/** Dispatched inside the invoice's transaction, so a listener that throws undoes the invoice. */
export class InvoiceIssued implements Event {
  readonly name = INVOICE_ISSUED;

  constructor(readonly invoice: Invoice) {}
}
