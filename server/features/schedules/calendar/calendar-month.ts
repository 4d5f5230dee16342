import { amountCurrency } from '../../../contract/currencies.js';
import { addMonths, isMonthName, monthNamed } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { type Money, sumAmounts } from '../../../contract/money.js';
import { Refusal } from '../../../contract/refusal.js';
import type { CalendarItem, CalendarMonth, Template } from '../../../contract/schedules.js';
import { sumOf } from '../../../contract/statistics.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readEntries } from '../../../database/read-entries.js';
import { readLedger } from '../../../database/read-ledger.js';
import type { StoredEntry } from '../../../ledger/entry.js';
import type { Flow } from '../../../ledger/flow.js';
import { connectedAccount, type Ledger } from '../../../ledger/ledger.js';
import { Converter } from '../../../ledger/rates/converter.js';
import { loansAndAssetsOf } from '../../book/index.js';
import { readTimetables } from '../read-timetables.js';
import { templateOf } from '../template.js';
import { openOccurrences } from '../timetable.js';

/** The occurrences of a calendar month, earliest first. A recorded one stands on the day of its entry. */
export async function readCalendarMonth(db: DbTransaction, month: string): Promise<CalendarMonth> {
  if (!isMonthName(month)) throw Refusal.ofField('invalid_field', 'month', msg('budget.invalidMonth'));
  const { from, to } = monthNamed(month, 1);
  const ledger = await readLedger(db);
  // A bill may have been paid in the month before or after its own.
  const timetables = await readTimetables(db, undefined, { from: addMonths(from, -1), to: addMonths(to, 1) });
  const open = openOccurrences(timetables, { from, to, skippedFrom: from }).map(
    ({ scheduleId, scheduledOn, date, transaction, skipped }): CalendarItem => ({
      scheduleId,
      scheduledOn,
      date,
      transaction,
      state: skipped ? 'skipped' : 'open',
      entryId: null,
    }),
  );

  const rows = timetables
    .flatMap((timetable) => [...timetable.rows.values()])
    .filter(({ state }) => state === 'recorded');
  const entries = new Map(
    (
      await readEntries(
        db,
        rows.flatMap(({ entryId }) => entryId ?? []),
      )
    ).map((entry) => [entry.id, entry]),
  );
  const recorded = rows.flatMap(({ scheduleId, scheduledOn, entryId }): CalendarItem[] => {
    const entry = entries.get(entryId ?? 0);
    if (!entry || entry.date < from || entry.date > to) return [];
    return [
      {
        scheduleId,
        scheduledOn,
        date: entry.date,
        transaction: asTemplate(ledger, entry),
        state: 'recorded',
        entryId,
      },
    ];
  });

  const items = [...recorded, ...open].sort(
    (a, b) => a.date.localeCompare(b.date) || a.scheduleId - b.scheduleId,
  );
  const converter = new Converter(ledger);
  const { ids: loanIds } = loansAndAssetsOf(ledger);
  const sumOfParts = (isCounted: (part: Flow) => boolean): Money =>
    sumOf(
      items.flatMap(({ state, date, transaction }) =>
        transaction.parts
          .filter((part) => state !== 'skipped' && isCounted(part))
          .map((part) => converter.convert(part.amount, amountCurrency(ledger, part), date)),
      ),
    );
  return {
    items,
    income: sumOfParts(({ sourceId }) => sourceId === null),
    expenses: sumOfParts(
      ({ sourceId, targetId }) => sourceId !== null && (targetId === null || loanIds.includes(targetId)),
    ),
    ...converter.missing,
  };
}

/** A bank transfer reads as one plain transfer, without the parts that square pots. */
function asTemplate(ledger: Ledger, entry: StoredEntry): Template {
  const { bankTransfer: terms, description, payee } = entry;
  if (!terms) return withWholeLoanPayment(ledger, templateOf(ledger, entry));
  const [sourceId = null, targetId = null] = [terms.fromRealAccountId, terms.toRealAccountId].map(
    (id) => connectedAccount(ledger, id)?.id,
  );
  return {
    description,
    payee,
    parts: [
      { amount: terms.amount, sourceId, targetId, realAccountId: null, refund: false, description: '' },
    ],
  };
}

/** Interest and principal read as the one payment that was scheduled. */
function withWholeLoanPayment(ledger: Ledger, template: Template): Template {
  const [interest, principal, another] = template.parts;
  const loanId = ledger.accounts.get(principal?.targetId ?? 0)?.realAccountId ?? 0;
  if (!principal || another || ledger.realAccounts.get(loanId)?.kind !== 'loan') return template;
  if (interest?.targetId !== null || interest.sourceId !== principal.sourceId) return template;
  const { convertedAmount, ...whole } = principal;
  return { ...template, parts: [{ ...whole, amount: sumAmounts(template.parts), description: '' }] };
}
