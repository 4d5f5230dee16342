// What the book already holds of a statement's period.
import type { IsoDate } from '../contract/dates.js';
import type { Money } from '../contract/money.js';
import type { Session } from '../database/session.js';
import { listOf, sql } from '../database/sql.js';
import type { MovementRow } from '../database/tables/log.js';
import type { Ledger } from '../ledger/ledger.js';
import { readExpectedMovements } from '../schedules/expected-movements.js';
import type { OccurrenceKey } from '../schedules/timetable.js';
import { linkedRow } from './bank-link.js';
import type { BankRow } from './matching/find-repeats.js';
import type { Expected } from './matching/match-rows.js';
import type { Dated } from './matching/pairing.js';
import { amountsByMonth, type Period } from './matching/period.js';
import { Wording } from './matching/wording.js';

interface Scope extends Period {
  readonly realAccountId: number;
}

export interface RecordedMovement extends Expected, Pick<MovementRow, 'entryId' | 'state' | 'bookedOn'> {
  readonly isRecorded: true;
  /** It was made from a row of the other bank's statement. */
  readonly isFromImport: boolean;
}

export interface ScheduledMovement extends Expected, OccurrenceKey {
  readonly isRecorded: false;
}

export type Candidate = RecordedMovement | ScheduledMovement;

export async function readImportedRows(
  session: Session,
  { realAccountId, from, to }: Scope,
): Promise<BankRow[]> {
  const links = await session.select<Pick<MovementRow, 'importKey' | 'bankId' | 'bankText'>>(sql`
    SELECT importKey, bankId, bankText FROM bank_movements
    WHERE realAccountId = ${realAccountId} AND bookedOn BETWEEN ${from} AND ${to} AND importKey IS NOT NULL
    ORDER BY bookedOn, entryId`);
  return links.map(linkedRow);
}

/** Only what has a row's amount near its date is read, so the cost follows the file and not the book. */
export async function readCandidates(
  session: Session,
  ledger: Ledger,
  scope: Scope,
  rows: readonly Dated[],
): Promise<Candidate[]> {
  const recorded: RecordedMovement[][] = [];
  for (const { amounts, ...month } of amountsByMonth(rows)) {
    recorded.push(await readRecorded(session, { ...scope, ...month }, amounts));
  }
  return [...recorded.flat(), ...(await readScheduled(session, ledger, scope))];
}

interface RecordedRow extends Pick<MovementRow, 'entryId' | 'date' | 'amount' | 'state' | 'bookedOn'> {
  readonly isTransfer: number;
  readonly isFromImport: number;
  readonly payee: string | null;
  readonly description: string;
}

// A movement that was ticked off by hand is among them: its row would otherwise be counted a second time.
async function readRecorded(
  session: Session,
  { realAccountId, from, to }: Scope,
  amounts: readonly Money[],
): Promise<RecordedMovement[]> {
  const rows = await session.select<RecordedRow>(sql`
    SELECT m.entryId, m.date, m.amount, m.state, m.bookedOn, m.isTransfer, e.payee, e.description,
           CASE WHEN m.isTransfer = 0 THEN 0 ELSE EXISTS (
             SELECT 1 FROM bank_movements o WHERE o.entryId = m.entryId AND o.importKey IS NOT NULL) END AS isFromImport
    FROM bank_movements m JOIN entries e ON e.id = m.entryId JOIN transactions t ON t.id = m.entryId
    WHERE m.realAccountId = ${realAccountId} AND m.date BETWEEN ${from} AND ${to}
      AND m.amount IN ${listOf(amounts)} AND m.importKey IS NULL AND t.kind <> 'opening'
    ORDER BY m.date, m.entryId`);
  return rows.map(({ entryId, date, amount, state, bookedOn, ...row }) => ({
    entryId,
    date,
    amount,
    state,
    bookedOn,
    wording: wordingOf(row),
    isTransfer: Boolean(row.isTransfer),
    isFromImport: Boolean(row.isFromImport),
    isRecorded: true,
  }));
}

async function readScheduled(session: Session, ledger: Ledger, scope: Scope): Promise<ScheduledMovement[]> {
  const movements = await readExpectedMovements(session, ledger, scope);
  return movements.map(({ draft, ...movement }) => ({
    ...movement,
    wording: wordingOf(draft),
    isTransfer: draft.parts.every(({ sourceId, targetId }) => sourceId && targetId),
    isRecorded: false,
  }));
}

function wordingOf({ payee, description }: { payee?: string | null; description?: string }): Wording {
  return new Wording(`${payee ?? ''} ${description ?? ''}`.trim());
}

export interface Standing {
  /** The balance at the end of the day, going by the bank's dates where they are known. */
  readonly balance: Money;
  /** The part of it that is uncleared. */
  readonly waiting: Money;
  readonly firstDate: IsoDate | null;
}

export async function readStanding(
  session: Session,
  realAccountId: number,
  date: IsoDate,
  openingId = 0,
): Promise<Standing> {
  const [standing = { balance: 0, waiting: 0, firstDate: null }] = await session.select<Standing>(sql`
    SELECT COALESCE(SUM(amount), 0) AS balance, MIN(date) AS firstDate,
           COALESCE(SUM(CASE WHEN state = 'uncleared' THEN amount ELSE 0 END), 0) AS waiting
    FROM bank_movements
    WHERE realAccountId = ${realAccountId} AND COALESCE(bookedOn, date) <= ${date} AND entryId <> ${openingId}`);
  return standing;
}
