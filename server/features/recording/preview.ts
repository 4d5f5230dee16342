import type { IsoDate } from '../../contract/dates.js';
import type { EntryPreview, PreviewMatch } from '../../contract/entries.js';
import type { Placement } from '../../contract/transactions.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { Decision } from '../../ledger/decide.js';
import { movementIn, postingsOf, type StoredEntry, trackMovements } from '../../ledger/entry.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import {
  BookPayments,
  type EntrySketch,
  findMatches,
  keyOfPayment,
  type Match,
  periodOf,
} from '../matching/index.js';
import { findNewerOpenings, previewEntry } from '../transactions/index.js';
import { asConverted, convertedSide, isCorrected } from './admit.js';

export interface Previewed extends Placement {
  readonly date: IsoDate;
  readonly description?: string;
  readonly payee?: string | null;
}

/** What saving these transactions would do, once they have met the rest of the book. */
export async function previewAdmission(
  db: DbTransaction,
  ledger: RatedLedger,
  request: Previewed,
  transactions: readonly Decision[],
  replaced: StoredEntry | null,
): Promise<EntryPreview> {
  const { date, description = '', payee = null } = request;
  const bankMovements = trackMovements(postingsOf({ transactions }), replaced?.bankMovements ?? []);
  const sketch = { date, description, payee, transactions, bankMovements };
  const matches = request.separate ? [] : await previewMatches(db, ledger, sketch, replaced);

  const joined = matches.flatMap(({ outcome, other }) =>
    outcome === 'same' && other.entry ? [other.entry] : [],
  );
  const leaving = {
    transactions: [...(replaced ? [replaced] : []), ...joined].flatMap((entry) => entry.transactions),
  };
  const unshown = bankMovements.filter(
    ({ realAccountId, importKey }) =>
      importKey === null && !joined.some((entry) => movementIn(entry, realAccountId)?.importKey),
  );
  const isOpening = replaced?.transactions[0]?.kind === 'opening';
  return {
    ...previewEntry(ledger, transactions, leaving),
    matches: matches.map(presentMatch),
    newerOpenings: isOpening ? [] : await findNewerOpenings(db, date, unshown),
  };
}

async function previewMatches(
  db: DbTransaction,
  ledger: RatedLedger,
  sketch: EntrySketch,
  replaced: StoredEntry | null,
): Promise<Match[]> {
  const converted = replaced ? convertedSide(replaced, sketch) : undefined;
  if (replaced && converted === undefined && !isCorrected(replaced, sketch)) return [];
  const book = await BookPayments.read(db, ledger, periodOf([sketch]));
  const origin = replaced && converted === undefined && book.isRecorded(replaced) ? 'recorded' : 'typed';
  const facts = { origin, entry: replaced, occurrence: null } as const;
  const sides = book.sidesOf(sketch, facts);
  const arrivals =
    converted === undefined ? [...sides, ...book.wholeOf(sketch, facts)] : sides.map(asConverted(converted));
  const matches = await findMatches(db, book, arrivals);
  return matches.filter(
    (match, index) =>
      matches.findIndex(({ other }) => keyOfPayment(other) === keyOfPayment(match.other)) === index,
  );
}

function presentMatch({ outcome, other }: Match): PreviewMatch {
  const { date, amount, currency, origin, occurrence, payeeText } = other;
  const text = other.entry ? (other.entry.payee ?? other.entry.description) : payeeText.text;
  const kind = occurrence ? 'occurrence' : origin === 'statement' ? 'imported' : 'transaction';
  return { outcome: outcome === 'same' ? 'same' : 'unsure', kind, date, amount, currency, text };
}
