import type { IsoDate } from '../../../contract/dates.js';
import type { Flow } from '../../../ledger/flow.js';

/** A transaction of the past. */
export interface PastFlow extends Flow {
  readonly entryId: number;
  readonly date: IsoDate;
  readonly realAccountId: number | null;
  readonly payee: string | null;
  readonly description: string;
}

export interface History {
  /** Newest first. */
  readonly flows: readonly PastFlow[];
  readonly from: IsoDate;
  /**
   * By real account, the first day for which the book has its history. That day may be later than `from`.
   */
  readonly knownFrom: ReadonlyMap<number, IsoDate>;
  /** Whether older rows were left unread, since there are too many. */
  readonly isCut: boolean;
}
