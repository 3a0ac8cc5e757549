import { stringify } from 'csv-stringify/sync';
import { type Invoice, netCentsOf } from '../invoices/invoice.ts';
import type { Renderer } from './renderer.ts';

const amount = (cents: number): string => (cents / 100).toFixed(2);

/** One row for each line. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export class CsvRenderer implements Renderer {
  readonly contentType = 'text/csv; charset=utf-8';

  render(invoice: Invoice): string {
    const rows = invoice.lines.map((line) => ({
      invoice: invoice.number,
      customer: invoice.customer,
      description: line.description,
      quantity: line.quantity,
      unit_price: amount(line.unitPriceCents),
      tax_percent: line.taxPercent,
      tax: amount(line.taxCents),
      total: amount(netCentsOf(line) + line.taxCents),
    }));
    // Some spreadsheets split cells at semicolons too.
    return stringify(rows, { header: true, bom: true, quoted_match: ';', escape_formulas: true });
  }
}
