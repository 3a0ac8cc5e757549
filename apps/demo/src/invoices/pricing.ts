import type { DraftLine } from './draft.ts';
import { type Line, netCentsOf } from './invoice.ts';

/** Each band gets its own `percent` from a contextual rule, in `InvoiceProvider`. */
abstract class Tax {
  constructor(readonly percent: number) {}

  /** To the nearest cent. Multiplying by whole basis points keeps a half cent exact, so it rounds up. */
  on(netCents: number): number {
    const basisPoints = Math.round(this.percent * 100);
    return Math.round((netCents * basisPoints) / 10_000);
  }
}

export class StandardTax extends Tax {}

export class ReducedTax extends Tax {}

export class Pricing {
  readonly #bands: Record<DraftLine['taxBand'], Tax>;

  constructor(standard: StandardTax, reduced: ReducedTax) {
    this.#bands = { standard, reduced };
  }

  price({ taxBand, ...line }: DraftLine): Line {
    const tax = this.#bands[taxBand];
    return { ...line, taxPercent: tax.percent, taxCents: tax.on(netCentsOf(line)) };
  }
}
