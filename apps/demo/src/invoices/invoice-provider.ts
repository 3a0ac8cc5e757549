import { contextual } from '@ioc/contextual';
import { ServiceProvider } from '@ioc/core';
import { INVOICE_ISSUED } from './invoice-issued.ts';
import { EmailCustomer } from './listeners/email-customer.ts';
import { PostToLedger } from './listeners/post-to-ledger.ts';
import { Pricing, ReducedTax, StandardTax } from './pricing.ts';

export class InvoiceProvider extends ServiceProvider {
  override register(): void {
    this.app.singleton(Pricing);
    this.app.tag([PostToLedger, EmailCustomer], INVOICE_ISSUED);

    const { when } = contextual(this.app);
    when(StandardTax).needs('$percent').giveConfig('tax.standardPercent');
    when(ReducedTax).needs('$percent').giveConfig('tax.reducedPercent');
  }
}
