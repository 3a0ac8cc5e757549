import { z } from 'zod';

const Text = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .max(200, 'must be at most 200 characters')
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must be one line of text');

// The limits keep every sum, and every step towards it, an exact integer.
const DraftLine = z.strictObject({
  description: Text,
  quantity: z.int().min(1).max(1000),
  unitPriceCents: z.int().min(0).max(100_000_000),
  taxBand: z.enum(['standard', 'reduced']).default('standard'),
});

/** What a client sends to have an invoice issued. */
export const Draft = z.strictObject({
  customer: Text,
  email: z.email('must be an email address').max(254),
  lines: z.array(DraftLine).min(1, 'must have at least one line').max(100),
});

export type Draft = z.infer<typeof Draft>;

export type DraftLine = z.infer<typeof DraftLine>;
