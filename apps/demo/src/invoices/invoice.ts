/** A line keeps the tax that it was issued with, whatever the rates become. */
export interface Line {
  readonly description: string;
  readonly quantity: number;
  readonly unitPriceCents: number;
  readonly taxPercent: number;
  readonly taxCents: number;
}

export interface InvoiceRecord {
  readonly id: number;
  readonly customer: string;
  readonly email: string;
  /** ISO 8601, in UTC. */
  readonly issuedAt: string;
  readonly lines: readonly Line[];
}

export interface Invoice extends InvoiceRecord {
  readonly number: string;
  readonly netCents: number;
  readonly taxCents: number;
  readonly totalCents: number;
}

export const netCentsOf = (line: Pick<Line, 'quantity' | 'unitPriceCents'>): number =>
  line.quantity * line.unitPriceCents;

export function toInvoice(record: InvoiceRecord): Invoice {
  const netCents = record.lines.reduce((sum, line) => sum + netCentsOf(line), 0);
  const taxCents = record.lines.reduce((sum, line) => sum + line.taxCents, 0);
  const number = `INV-${String(record.id).padStart(4, '0')}`;
  return { ...record, number, netCents, taxCents, totalCents: netCents + taxCents };
}
