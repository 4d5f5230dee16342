import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { addDays, isIsoDate, type IsoDate } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { negate } from '../../../contract/money.js';
import { sumOf } from '../../../contract/statistics.js';
import { listOrEmpty, textOrEmpty } from '../../../formats/books/loose-fields.js';
import { type EnableBankingClient, PeriodFault, type SessionAccount } from './enable-banking-client.js';
import { LinkFault, type RemoteAccount } from './provider.js';
import { moneyIn, type RawRow } from './replies.js';

const MAX_PAGES = 200;
const MAX_ROWS = 50_000;
/** What to try, in days, where a bank refuses a period and does not say which it takes. */
const SHORTER_PERIODS = [89, 60, 30];
/** The booked balances, the freshest first. An available one may hold an overdraft or a card's unused credit. */
const BALANCE_TYPES = ['ITBD', 'CLBD'];

const amountSchema = z.object({ amount: textOrEmpty, currency: textOrEmpty });
const partySchema = z.object({ name: textOrEmpty }).nullish();
const transactionSchema = z.object({
  entry_reference: textOrEmpty,
  status: z.string(),
  credit_debit_indicator: z.enum(['CRDT', 'DBIT']),
  transaction_amount: amountSchema,
  booking_date: textOrEmpty,
  value_date: textOrEmpty,
  transaction_date: textOrEmpty,
  creditor: partySchema,
  debtor: partySchema,
  remittance_information: listOrEmpty(textOrEmpty),
});
type RemoteTransaction = z.output<typeof transactionSchema>;
const pageSchema = z.object({ transactions: z.array(transactionSchema), continuation_key: textOrEmpty });
const balancesSchema = z.object({
  balances: z.array(
    z.object({ balance_type: textOrEmpty, balance_amount: amountSchema, reference_date: textOrEmpty }),
  ),
});

/** An account's booked rows from a day on, or from as far back as its bank goes. */
export async function fetchRows(
  client: EnableBankingClient,
  account: SessionAccount,
  from: IsoDate,
  today: IsoDate,
): Promise<{ raw: RawRow[]; start: IsoDate }> {
  const fallbacks = SHORTER_PERIODS.map((days) => addDays(today, -days));
  for (let [start, tries] = [from, 0]; ; tries += 1) {
    try {
      const all = await fetchPages(client, account, start);
      return {
        start,
        raw: all.filter(({ status }) => status === 'BOOK').map((row) => rawRowOf(row, account.currency)),
      };
    } catch (error) {
      const asked = start;
      const next =
        error instanceof PeriodFault
          ? [error.earliest, ...fallbacks].find((date) => date !== undefined && date > asked)
          : undefined;
      if (next === undefined || tries > SHORTER_PERIODS.length) throw error;
      start = next;
    }
  }
}

async function fetchPages(
  client: EnableBankingClient,
  { uid, name }: SessionAccount,
  from: IsoDate,
): Promise<RemoteTransaction[]> {
  const query = new URLSearchParams({ date_from: from });
  const seenKeys = new Set<string>();
  const pages: RemoteTransaction[][] = [];
  while (pages.length < MAX_PAGES && sumOf(pages.map(({ length }) => length)) < MAX_ROWS) {
    const { transactions, continuation_key: key } = await client.send(
      'GET',
      `/accounts/${encodeURIComponent(uid)}/transactions?${String(query)}`,
      pageSchema,
    );
    // A key that comes again may bring its page again, and rows without a reference would then count twice.
    if (seenKeys.has(key) && pages.some((page) => isDeepStrictEqual(page, transactions))) return pages.flat();
    pages.push(transactions);
    if (key === '' || seenKeys.has(key)) return pages.flat();
    seenKeys.add(key);
    query.set('continuation_key', key);
  }
  throw new LinkFault('failed', msg('link.tooManyPages', { name }));
}

function rawRowOf(row: RemoteTransaction, currency: string): RawRow {
  const isDebit = row.credit_debit_indicator === 'DBIT';
  const { amount, currency: stated } = row.transaction_amount;
  const size = stated === currency || stated === '' ? moneyIn(currency, amount.replace(/^[-+]/, '')) : null;
  const party = (isDebit ? row.creditor : row.debtor)?.name ?? '';
  return {
    id: row.entry_reference,
    date: [row.booking_date, row.value_date, row.transaction_date].find(isIsoDate) ?? null,
    purchasedOn: isIsoDate(row.transaction_date) ? row.transaction_date : null,
    amount: size !== null && isDebit ? negate(size) : size,
    // Wise names the card where the shop belongs, and ING Germany puts its references before the text.
    payee: /^CARD-\d+$/.test(party) ? '' : party,
    text: row.remittance_information
      .join(' ')
      .replace(/^mandatereference:.*?,creditorid:.*?,(?:remittanceinformation:)?/i, '')
      .trim(),
  };
}

export async function fetchBalance(
  client: EnableBankingClient,
  { uid, currency }: SessionAccount,
  today: IsoDate,
): Promise<Pick<RemoteAccount, 'balance' | 'balanceDate'>> {
  const { balances } = await client.send(
    'GET',
    `/accounts/${encodeURIComponent(uid)}/balances`,
    balancesSchema,
  );
  const [booked] = BALANCE_TYPES.flatMap((type) =>
    balances.filter((each) => each.balance_type === type && each.balance_amount.currency === currency),
  );
  if (!booked) return { balance: null, balanceDate: null };
  const balanceDate = isIsoDate(booked.reference_date) ? booked.reference_date : today;
  return { balance: moneyIn(currency, booked.balance_amount.amount), balanceDate };
}
