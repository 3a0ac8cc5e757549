/**
 * The schema's history. A file's version is the number of these that it has had.
 * To change the schema, add an entry at the end; never edit one that has been released.
 */
export const migrations: readonly string[] = [
  `CREATE TABLE invoices (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     customer TEXT NOT NULL,
     email TEXT NOT NULL,
     issued_at TEXT NOT NULL
   ) STRICT;

   CREATE TABLE invoice_lines (
     invoice_id INTEGER NOT NULL REFERENCES invoices,
     position INTEGER NOT NULL,
     description TEXT NOT NULL,
     quantity INTEGER NOT NULL,
     unit_price_cents INTEGER NOT NULL,
     tax_percent REAL NOT NULL,
     tax_cents INTEGER NOT NULL,
     PRIMARY KEY (invoice_id, position)
   ) STRICT;

   CREATE TABLE ledger_entries (
     invoice_id INTEGER NOT NULL REFERENCES invoices,
     account TEXT NOT NULL,
     amount_cents INTEGER NOT NULL
   ) STRICT;`,
];
