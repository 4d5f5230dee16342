import type { Account, RealAccount, RealAccountKind } from '../../server/contract/accounts.js';
import type { NewTransaction, Transaction } from '../../server/contract/transactions.js';

/** Sets a journey's scene, and checks its outcome, through the REST API. A refusal throws. */
export class Api {
  constructor(private readonly origin: string) {}

  async send(method: string, path: string, body?: unknown): Promise<any> {
    const response = await fetch(this.origin + path, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  }

  get(path: string) {
    return this.send('GET', path);
  }

  post(path: string, body: unknown = {}) {
    return this.send('POST', path, body);
  }

  patch(path: string, body: unknown) {
    return this.send('PATCH', path, body);
  }

  async today(): Promise<string> {
    return (await this.get('/api/book')).today;
  }

  addRealAccount(
    name: string,
    openingBalance = 0,
    kind: RealAccountKind = 'bank',
    openingDate?: string,
  ): Promise<RealAccount & { accountId: number }> {
    return this.post('/api/real-accounts', { name, kind, openingBalance, openingDate });
  }

  addPot(name: string, potGroup?: string): Promise<Account> {
    return this.post('/api/accounts', { name, potGroup });
  }

  async record(transaction: Partial<NewTransaction>): Promise<Transaction> {
    return this.post('/api/transactions', { date: await this.today(), description: '', ...transaction });
  }

  /** Each account's balance, by name. */
  async balances(): Promise<Record<string, number>> {
    const accounts: Account[] = await this.get('/api/accounts');
    return Object.fromEntries(accounts.map(({ name, balance }) => [name, balance]));
  }
}
