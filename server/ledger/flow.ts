import type { Money } from '../contract/money.js';

/** How much should go from where to where. */
export interface Flow {
  readonly amount: Money;
  /** Across two currencies: what the target gets, or what a pot pays or gets. */
  readonly convertedAmount?: Money | null;
  readonly sourceId: number | null;
  readonly targetId: number | null;
  readonly realAccountId?: number | null;
}
