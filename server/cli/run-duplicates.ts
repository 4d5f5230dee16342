import { realAccountCurrency } from '../contract/currencies.js';
import type { IsoDate } from '../contract/dates.js';
import type { Entry } from '../contract/entries.js';
import { type Money, moneyFormatter } from '../contract/money.js';
import { plural } from '../contract/text.js';
import type { DbTransaction } from '../database/db-transaction.js';
import { readEntry } from '../database/read-entries.js';
import { readBalances } from '../database/read-ledger.js';
import type { UnitOfWork } from '../database/write/unit-of-work.js';
import {
  keepBoth,
  listDuplicates,
  mergeByHand,
  mergeWithOccurrence,
  type Party,
} from '../features/matching/index.js';
import { withBook } from './with-book.js';

export interface DuplicateFlags {
  readonly merge?: boolean;
  readonly keepBoth?: boolean;
  readonly json?: boolean;
}

export async function runDuplicates(given: readonly string[], flags: DuplicateFlags): Promise<void> {
  const isAnswer = Boolean(flags.merge ?? flags.keepBoth);
  const stray = given.find((id) => !/^\d{1,15}$/.test(id));
  if (stray !== undefined) throw new Error(`"${stray}" is not the id of a transaction.`);
  const [id, otherId] = given.map(Number);
  if (isAnswer === (id === undefined))
    throw new Error('To answer, give the id of a transaction and either --merge or --keep-both.');

  await withBook(async ({ database }) => {
    if (id === undefined) return database.read((db) => printDuplicates(db, flags));
    await database.write({}, (write) => answer(write, id, otherId, flags));
    console.log(flags.merge ? 'They are now one transaction.' : 'Both stay.');
  });
}

async function answer(
  write: UnitOfWork,
  id: number,
  otherId: number | undefined,
  { merge }: DuplicateFlags,
): Promise<unknown> {
  const other =
    otherId === undefined
      ? await findOther(write, id)
      : { entry: await readEntry(write, otherId), occurrence: null };
  if (!merge) return keepBoth(write, id, other);
  return other.occurrence
    ? mergeWithOccurrence(write, other.occurrence, id)
    : mergeByHand(write, id, { otherId: other.entry?.id ?? id });
}

async function findOther(db: DbTransaction, id: number): Promise<Party> {
  const { items, occurrences } = await listDuplicates(db, Infinity);
  const pair = items.find(({ entryId, otherId }) => entryId === id || otherId === id);
  if (pair) return { entry: pair.entryId === id ? pair.other : pair.entry, occurrence: null };
  const { occurrence } = occurrences.find(({ entryId }) => entryId === id) ?? {};
  if (occurrence) return { entry: null, occurrence };
  throw new Error(`Transaction ${id} is in no pair; "cash duplicates" lists them.`);
}

async function printDuplicates(db: DbTransaction, { json }: DuplicateFlags): Promise<void> {
  const list = await listDuplicates(db, Infinity);
  if (json) {
    console.log(JSON.stringify(list));
    return;
  }

  const ledger = await readBalances(db);
  const money = (realAccountId: number, amount: Money): string =>
    moneyFormatter(realAccountCurrency(ledger, realAccountId), 'en')(amount);
  const line = (label: string, date: IsoDate, amount: string, text: string): string =>
    `${label.padStart(9)}  ${date}  ${amount.padStart(12)}  ${text.replace(/[\p{Cc}\s]+/gu, ' ')}\n`;
  const entryLine = (
    { id, date, payee, description, bankMovements }: Entry,
    realAccountId: number,
  ): string => {
    const movement = bankMovements.find((candidate) => candidate.realAccountId === realAccountId);
    return line(
      String(id),
      date,
      money(realAccountId, movement?.amount ?? 0),
      movement?.bankText ?? payee ?? description,
    );
  };
  for (const { entry, other, realAccountId } of list.items)
    console.log(entryLine(entry, realAccountId) + entryLine(other, realAccountId));
  for (const {
    entry,
    realAccountId,
    amount,
    occurrence: { date, transaction },
  } of list.occurrences)
    console.log(
      entryLine(entry, realAccountId) +
        line('scheduled', date, money(realAccountId, amount), transaction.payee ?? transaction.description),
    );
  console.log(
    list.count === 0
      ? 'No payment is in doubt.'
      : `${plural(list.count, 'pair')}. Answer with "cash duplicates ID --merge" or "--keep-both".`,
  );
}
