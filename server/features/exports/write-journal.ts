import { minorDigits, type Money, negate, toDecimal } from '../../contract/money.js';
import type { Posting } from '../../contract/transactions.js';
import { type LedgerRows, readBookRow, readLedger } from '../../database/read-ledger.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { effectOn, type StoredEntry, type StoredTransaction } from '../../ledger/entry.js';
import { asAccountNames, asComment, asHeading } from './journal-text.js';
import { readByDate } from './read-by-date.js';

/** The book as a journal for hledger and Ledger, oldest first. */
export async function* writeJournal(db: DbTransaction): AsyncGenerator<string> {
  const { currency } = await readBookRow(db);
  const journal = new Journal(await readLedger(db), currency);
  yield `; Exported from cash. A holding is assets:REAL ACCOUNT:ACCOUNT, or the same under liabilities.\n\ncommodity ${currency}\n`;
  for await (const { entries } of readByDate(db, {}))
    yield entries.map((entry) => journal.entry(entry)).join('');
}

class Journal {
  private readonly accountNames: Map<number, string>;
  private readonly realAccountNames: Map<number, string>;
  private readonly digits: number;

  constructor(
    private readonly ledger: LedgerRows,
    private readonly currency: string,
  ) {
    this.accountNames = asAccountNames(ledger.accounts.values());
    this.realAccountNames = asAccountNames(ledger.realAccounts.values());
    this.digits = minorDigits(currency);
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
    const line = (account: string, amount: Money): string =>
      `    ${account}  ${toDecimal(amount, this.digits)} ${this.currency}${note && `  ; ${note}`}`;
    const lines = transaction.postings.map((posting) => line(this.holding(posting), posting.amount));
    if (transaction.kind === 'transfer') return lines;
    return [...lines, line(this.outside(transaction), negate(effectOn(null, transaction)))];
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
