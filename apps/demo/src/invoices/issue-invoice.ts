import type { UnitOfWork } from '../database/unit-of-work.ts';
import type { Dispatcher } from '../events/dispatcher.ts';
import type { Draft } from './draft.ts';
import type { Invoice } from './invoice.ts';
import { InvoiceIssued } from './invoice-issued.ts';
import type { InvoiceRepository } from './invoice-repository.ts';
import type { Pricing } from './pricing.ts';

export class IssueInvoice {
  constructor(
    private readonly pricing: Pricing,
    private readonly invoices: InvoiceRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly events: Dispatcher,
  ) {}

  from(draft: Draft): Promise<Invoice> {
    const lines = draft.lines.map((line) => this.pricing.price(line));
    return this.unitOfWork.run(async () => {
      const invoice = this.invoices.add({ ...draft, lines, issuedAt: new Date().toISOString() });
      await this.events.dispatch(new InvoiceIssued(invoice));
      return invoice;
    });
  }
}
