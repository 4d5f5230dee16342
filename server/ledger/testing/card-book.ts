import type { RealAccountKind } from '../../contract/accounts.js';
import { decideBankTransfer } from '../bank-transfer.js';
import { postingsOf } from '../entry.js';
import { Holdings } from '../holdings.js';
import type { Ledger, LedgerAccount, LedgerRealAccount } from '../ledger.js';
import { settlementsOf } from '../settlements.js';

/** Holdings by the names of the account and the real account. */
export type Cells = Record<string, Record<string, number>>;

const REAL_ACCOUNTS: Record<string, RealAccountKind> = {
  Wallet: 'cash',
  Checking: 'bank',
  Savings: 'bank',
  Visa: 'card',
  Amex: 'card',
};

/** A ledger with a wallet, two banks and two cards, addressed by name. Any other name is a pot. */
export class CardBook implements Ledger {
  readonly accounts = new Map<number, LedgerAccount>();
  readonly realAccounts = new Map<number, LedgerRealAccount>();
  readonly holdings = Holdings.from([]);

  constructor(cells: Cells = {}) {
    // Account ids and real account ids differ, so that code which mixes them up fails.
    Object.entries(REAL_ACCOUNTS).forEach(([name, kind], index) => {
      this.realAccounts.set(index + 101, { id: index + 101, name, kind });
      this.accounts.set(index + 1, { id: index + 1, name, realAccountId: index + 101, archived: false });
    });
    for (const [account, row] of Object.entries(cells)) {
      for (const [real, amount] of Object.entries(row)) this.add(account, real, amount);
    }
  }

  id(name: string) {
    const known = [...this.accounts.values()].find((account) => account.name === name);
    const id = known?.id ?? this.accounts.size + 1;
    if (!known) this.accounts.set(id, { id, name, realAccountId: null, archived: false });
    return id;
  }

  realId(name: string) {
    return [...this.realAccounts.values()].find((real) => real.name === name)!.id;
  }

  realName(id: number) {
    return this.realAccounts.get(id)!.name;
  }

  change(name: string, change: Partial<LedgerAccount>) {
    this.accounts.set(this.id(name), { ...this.accounts.get(this.id(name))!, ...change });
    return this;
  }

  add(account: string, real: string, amount: number) {
    this.holdings.add([{ accountId: this.id(account), realAccountId: this.realId(real), amount }]);
  }

  held(account: string) {
    const shares = this.holdings.of(this.id(account));
    return Object.fromEntries(shares.map((share) => [this.realName(share.realAccountId), share.amount]));
  }

  realBalance(real: string) {
    return [...this.accounts.keys()].reduce(
      (sum, id) => sum + this.holdings.amount(id, this.realId(real)),
      0,
    );
  }

  settlements() {
    return settlementsOf(this).map(({ fromRealAccountId, toRealAccountId, amount }) => ({
      from: this.realName(fromRealAccountId),
      to: this.realName(toRealAccountId),
      amount,
    }));
  }

  /** The settlements as 'Checking → Visa 80'. */
  lines() {
    return this.settlements().map(({ from, to, amount }) => `${from} → ${to} ${amount}`);
  }

  /** Records a bank transfer, and returns its transactions. */
  transfer(from: string, to: string, amount: number, squareAll = false) {
    const transactions = decideBankTransfer(this, {
      fromRealAccountId: this.realId(from),
      toRealAccountId: this.realId(to),
      amount,
      squareAll,
    });
    this.holdings.add(postingsOf({ transactions }));
    return transactions;
  }

  /** Records the first settlement in the list until none is left. */
  settleUp() {
    for (let round = 0; round < 50; round += 1) {
      const [line] = this.settlements();
      if (!line) return;
      this.transfer(line.from, line.to, line.amount, true);
    }
    throw new Error('Settling up does not come to an end.');
  }
}
