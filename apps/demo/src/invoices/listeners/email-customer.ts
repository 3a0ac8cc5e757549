import type { UnitOfWork } from '../../database/unit-of-work.ts';
import type { Listener } from '../../events/dispatcher.ts';
import type { Mailer } from '../../mail/mailer.ts';
import type { HtmlRenderer } from '../../rendering/html-renderer.ts';
import type { InvoiceIssued } from '../invoice-issued.ts';

export class EmailCustomer implements Listener<InvoiceIssued> {
  constructor(
    private readonly mailer: Mailer,
    private readonly renderer: HtmlRenderer,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  handle({ invoice }: InvoiceIssued): void {
    this.unitOfWork.afterCommit(async () => {
      await this.mailer.send({
        to: { name: invoice.customer, address: invoice.email },
        subject: `Invoice ${invoice.number}`,
        html: this.renderer.render(invoice),
      });
    });
  }
}
