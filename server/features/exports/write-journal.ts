import { accountCurrency } from '../../contract/currencies.js';
import { groupBy } from '../../contract/lists.js';
import { minorDigits, negate, sumAmounts, toDecimal } from '../../contract/money.js';
import type { Posting } from '../../contract/transactions.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type LedgerRows, readLedger } from '../../database/read-ledger.js';
import { foreignCurrencies, isMixed } from '../../ledger/currencies.js';
import { effectOn, type StoredEntry, type StoredTransaction } from '../../ledger/entry.js';
import { ratioOf } from '../../ledger/rates/rates.js';
import { writeRatio } from '../../ledger/rates/ratio.js';
import { asAccountNames, asComment, asHeading } from './journal-text.js';
import { readByDate } from './read-by-date.js';

/** The book as a journal for hledger and Ledger, oldest first. */
export async function* writeJournal(db: DbTransaction): AsyncGenerator<string> {
  const ledger = await readLedger(db);
  const journal = new Journal(ledger);
  yield `; Exported from cash. A holding is assets:REAL ACCOUNT:ACCOUNT, or the same under liabilities.\n\n`;
  yield `commodity ${ledger.currency}\n`;
  // Without a format, hledger shows every amount with as many decimals as the longest rate has.
  if (isMixed(ledger)) yield `    format ${formatOf(ledger.currency)}\n`;
  for (const currency of foreignCurrencies(ledger)) yield `commodity ${currency}\n`;
  for (const currency of foreignCurrencies(ledger))
    yield ledger.rates
      .of(currency)
      .map((quote) => `P ${quote.date} ${currency} ${writeRatio(ratioOf(quote))} ${ledger.currency}\n`)
      .join('');
  for await (const { entries } of readByDate(db, {}))
    yield entries.map((entry) => journal.entry(entry)).join('');
}

/** hledger needs a decimal mark in a format, and Ledger takes a bare one only at the end. */
function formatOf(currency: string): string {
  const digits = minorDigits(currency);
  return digits === 0 ? `${currency} 1000.` : `1000.${'0'.repeat(digits)} ${currency}`;
}

class Journal {
  private readonly accountNames: Map<number, string>;
  private readonly realAccountNames: Map<number, string>;

  constructor(private readonly ledger: LedgerRows) {
    this.accountNames = asAccountNames(ledger.accounts.values());
    this.realAccountNames = asAccountNames(ledger.realAccounts.values());
  }

  entry({ id, date, payee, description, transactions, bankMovements }: StoredEntry): string {
    const isCleared = bankMovements.length > 0 && bankMovements.every(({ state }) => state !== 'uncleared');
    const title = [payee ?? '', description].map(asHeading).filter(Boolean).join(' | ');
    // The "(id)" comes before the title, so that a title starting with "*", "!" or "(" is
    // read as plain text.
    const heading = `${date}${isCleared ? ' *' : ''} (${id}) ${title}`.trimEnd();
    return `\n${[heading, ...transactions.flatMap((transaction) => this.lines(transaction))].join('\n')}\n`;
  }

  private lines(transaction: StoredTransaction): string[] {
    const note = asComment(transaction.note);
    const { ledger } = this;
    const lines = transaction.postings.map((posting) => ({
      account: this.holding(posting),
      amount: posting.amount,
      currency: accountCurrency(ledger, posting.accountId),
    }));
    const holderId = transaction.sourceId ?? transaction.targetId;
    if (transaction.kind !== 'transfer')
      lines.push({
        account: this.outside(transaction),
        amount: negate(effectOn(holderId, transaction)),
        currency: accountCurrency(ledger, holderId),
      });
    // Each currency balances by itself, so that neither program has to guess a price.
    for (const [currency, own] of transaction.convertedAmount === undefined
      ? []
      : groupBy(lines, (line) => line.currency))
      lines.push({ account: 'equity:conversion', amount: negate(sumAmounts(own)), currency });
    return lines.map(
      ({ account, amount, currency }) =>
        `    ${account}  ${toDecimal(amount, minorDigits(currency))} ${currency}${note && `  ; ${note}`}`,
    );
  }

  private holding({ accountId, realAccountId }: Posting): string {
    const kind = this.ledger.realAccounts.get(realAccountId)?.kind;
    const side = kind === 'card' || kind === 'loan' ? 'liabilities' : 'assets';
    return [side, this.realAccountNames.get(realAccountId), this.accountNames.get(accountId)].join(':');
  }

  /** Where the money of an income or an expense comes from or goes to. */
  private outside({ kind, sourceId, targetId }: StoredTransaction): string {
    if (kind === 'opening') return 'equity:opening balances';
    return [kind === 'income' ? 'income' : 'expenses', this.accountNames.get(sourceId ?? targetId ?? 0)].join(
      ':',
    );
  }
}
