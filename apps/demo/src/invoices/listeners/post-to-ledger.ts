import type { UnitOfWork } from '../../database/unit-of-work.ts';
import type { Listener } from '../../events/dispatcher.ts';
import type { InvoiceIssued } from '../invoice-issued.ts';

export class PostToLedger implements Listener<InvoiceIssued> {
  constructor(private readonly unitOfWork: UnitOfWork) {}

  handle({ invoice }: InvoiceIssued): void {
    // Debits are positive and credits negative, so an invoice's entries add up to zero.
    const entries = { receivables: invoice.totalCents, revenue: -invoice.netCents, tax: -invoice.taxCents };
    for (const [account, amountCents] of Object.entries(entries)) {
      this.unitOfWork.connection.insert(
        'INSERT INTO ledger_entries (invoice_id, account, amount_cents) VALUES (?, ?, ?)',
        invoice.id,
        account,
        amountCents,
      );
    }
  }
}
