import type { RealAccountKind } from '../../../contract/accounts.js';
import { msg } from '../../../contract/message.js';
import { isCurrency } from '../../../contract/money.js';
import { kindByName } from '../account-kinds.js';
import type { BookBuilder } from '../book-builder.js';
import { checkedCurrencyCode, damaged } from '../faults.js';
import type { GncAccount, GncBook } from './gnucash-data.js';

const KINDS: Readonly<Record<string, RealAccountKind | undefined>> = {
  BANK: 'bank',
  CHECKING: 'bank',
  SAVINGS: 'bank',
  MONEYMRKT: 'bank',
  CREDITLINE: 'card',
  CASH: 'cash',
  CREDIT: 'card',
  LIABILITY: 'loan',
  PAYABLE: 'loan',
  RECEIVABLE: 'asset',
  STOCK: 'asset',
  MUTUAL: 'asset',
  // People also keep their bank accounts under these two.
  ASSET: undefined,
  CURRENCY: undefined,
};

/** GnuCash's tree of accounts, which holds categories and bookkeeping too. Each enters the book when it is first used. */
export class GncAccounts {
  private readonly byId: ReadonlyMap<string, GncAccount>;
  private readonly leftOutIds = new Set<string>();

  constructor(
    { accounts, transactions }: GncBook,
    private readonly book: BookBuilder,
  ) {
    this.byId = new Map(accounts.map((account) => [account.id, account]));
    // What an account holds in BTC or in DEM has no value in cash, and nor has a cost in them.
    for (const { currency, splits } of transactions.filter((each) => !isCurrency(each.currency))) {
      for (const { accountId } of splits) {
        if (!this.isOwn(accountId) || !this.countsShares(accountId)) continue;
        this.leftOutIds.add(accountId);
        book.leaveOutAccount(this.byId.get(accountId)?.name ?? '', currency);
      }
    }
  }

  typeOf(id: string): string {
    const account = this.byId.get(id);
    if (!account) throw damaged(`account ${id}`);
    return account.type;
  }

  isOwn(id: string): boolean {
    return Object.hasOwn(KINDS, this.typeOf(id)) && !this.leftOutIds.has(id);
  }

  /** One of the user's accounts. An account of shares counts what they cost, in the transaction's currency. */
  own(id: string, transactionCurrency: string): { account: number; currency: string; countsShares: boolean } {
    const { name = '', type = '', commodity = '', isHidden } = this.byId.get(id) ?? {};
    const countsShares = this.countsShares(id);
    const currency = countsShares ? checkedCurrencyCode(transactionCurrency) : commodity;
    const key = `${id} ${currency}`;
    const known = this.book.accounts.placeOf(key);
    if (known !== undefined) return { account: known, currency, countsShares };
    if (countsShares) this.book.notes.push(msg('moveIn.sharesAtCost', { name }));
    const kind = countsShares ? 'asset' : (KINDS[type] ?? kindByName(name));
    const account = this.book.accounts.add(key, {
      name,
      qualifier: this.pathOf(id).at(-2),
      kind,
      currency,
      isClosed: isHidden,
    });
    return { account, currency, countsShares };
  }

  category(id: string): number | undefined {
    const { name = '', type, isHidden } = this.byId.get(id) ?? {};
    if (type !== 'EXPENSE' && type !== 'INCOME') return undefined;
    const known = this.book.categories.placeOf(id);
    // The top of the path is "Expenses", which would be every pot's group.
    return (
      known ??
      this.book.categories.add(id, {
        name,
        group: this.pathOf(id).slice(1, -1).join(': ') || undefined,
        isHidden,
        isIncome: type === 'INCOME',
        months: {},
      })
    );
  }

  /** How many of the user's accounts have no transaction and no account below them. */
  countUnused(usedIds: ReadonlySet<string>): number {
    const parentIds = new Set([...this.byId.values()].map(({ parentId }) => parentId));
    return [...this.byId.keys()].filter((id) => this.isOwn(id) && !usedIds.has(id) && !parentIds.has(id))
      .length;
  }

  private countsShares(id: string): boolean {
    const { type, commodity = '' } = this.byId.get(id) ?? {};
    return type === 'STOCK' || type === 'MUTUAL' || !isCurrency(commodity);
  }

  private pathOf(id: string): string[] {
    const path: string[] = [];
    for (
      let at = this.byId.get(id);
      at && at.type !== 'ROOT' && path.length < this.byId.size;
      at = this.byId.get(at.parentId)
    )
      path.unshift(at.name);
    return path;
  }
}
