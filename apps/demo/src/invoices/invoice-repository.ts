import { DB } from '../database/database.ts';
import type { UnitOfWork } from '../database/unit-of-work.ts';
import { type Invoice, type InvoiceRecord, type Line, toInvoice } from './invoice.ts';

type InvoiceRow = Omit<InvoiceRecord, 'lines'>;

const SELECT_INVOICES = 'SELECT id, customer, email, issued_at AS issuedAt FROM invoices';

export class InvoiceRepository {
  constructor(private readonly unitOfWork: UnitOfWork) {}

  add(record: Omit<InvoiceRecord, 'id'>): Invoice {
    const { connection } = this.unitOfWork;
    const id = connection.insert(
      'INSERT INTO invoices (customer, email, issued_at) VALUES (?, ?, ?)',
      record.customer,
      record.email,
      record.issuedAt,
    );
    for (const [position, line] of record.lines.entries()) {
      connection.insert(
        `INSERT INTO invoice_lines
           (invoice_id, position, description, quantity, unit_price_cents, tax_percent, tax_cents)
         VALUES (?, ?, ?, ?, ?, ?, ?)`,
        id,
        position,
        line.description,
        line.quantity,
        line.unitPriceCents,
        line.taxPercent,
        line.taxCents,
      );
    }
    return toInvoice({ id, ...record });
  }

  find(id: number): Invoice | undefined {
    const [row] = DB.select<InvoiceRow>(`${SELECT_INVOICES} WHERE id = ?`, id);
    return row && withLines(row);
  }

  /** The newest invoices whose ids are below `before`. */
  latest(limit: number, before = Number.MAX_SAFE_INTEGER): Invoice[] {
    const sql = `${SELECT_INVOICES} WHERE id < ? ORDER BY id DESC LIMIT ?`;
    return DB.select<InvoiceRow>(sql, before, limit).map(withLines);
  }
}

function withLines(row: InvoiceRow): Invoice {
  const lines = DB.select<Line>(
    `SELECT description, quantity, unit_price_cents AS unitPriceCents,
            tax_percent AS taxPercent, tax_cents AS taxCents
     FROM invoice_lines WHERE invoice_id = ? ORDER BY position`,
    row.id,
  );
  return toInvoice({ ...row, lines });
}
