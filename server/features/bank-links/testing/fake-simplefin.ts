import type { RequestListener } from 'node:http';

export const SIMPLEFIN_PASSWORD = 'hunter2%2Fsecret';

export const noonOf = (date: string) => Date.parse(`${date}T12:00:00Z`) / 1000;

export interface FakeAccount {
  id: string;
  name: string;
  balance: string;
  bank?: string;
  currency?: string;
  'balance-date'?: number | string;
  transactions?: {
    id: string;
    posted: number;
    amount: string;
    description: string;
    [more: string]: unknown;
  }[];
}

/** Stands in for a SimpleFIN bridge. A spec changes the fields to make it behave like one of the real ones. */
export class FakeSimpleFin {
  accounts: FakeAccount[] = [];
  errlist: object[] = [];
  version = 2;
  /** Takes a request for accounts in place of the bridge, unless it returns false. */
  interfere?: (...request: Parameters<RequestListener>) => unknown;
  readonly queries: URLSearchParams[] = [];
  private readonly openTokens = new Set<string>();
  private tokenCount = 0;

  constructor(private readonly now: () => Date = () => new Date()) {}

  newToken(url: string) {
    const path = `/claim/${++this.tokenCount}`;
    this.openTokens.add(path);
    return Buffer.from(url + path).toString('base64');
  }

  readonly listener: RequestListener = (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url!, 'http://fake');
    if (request.method === 'POST') {
      if (!this.openTokens.delete(pathname)) return response.writeHead(403).end('Forbidden');
      return response.end(`http://demo:${SIMPLEFIN_PASSWORD}@${request.headers.host}/simplefin`);
    }
    const credentials = Buffer.from(`demo:${decodeURIComponent(SIMPLEFIN_PASSWORD)}`).toString('base64');
    if (pathname !== '/simplefin/accounts' || request.headers.authorization !== `Basic ${credentials}`)
      return response.writeHead(403).end('Forbidden');
    this.queries.push(query);
    if (this.interfere && this.interfere(request, response) !== false) return undefined;
    return response.end(JSON.stringify(this.reply(query)));
  };

  private reply(query: URLSearchParams) {
    const now = Math.floor(this.now().getTime() / 1000);
    const [start, end] = [Number(query.get('start-date') ?? now), Number(query.get('end-date') ?? Infinity)];
    // The Bridge cuts a period of over 90 days, and takes `pending=0` for `pending=1`.
    const from = Math.max(start, Math.min(end, now) - 90 * 86_400);
    const isSent = ({ posted, pending }) =>
      pending ? query.has('pending') || posted > 0 : posted >= from && posted < end;
    const accounts = this.accounts.map(({ bank = 'Oak Bank', transactions = [], ...account }) => ({
      currency: 'EUR',
      'balance-date': now,
      ...account,
      ...(this.version === 1 ? { org: { name: bank, id: `org ${bank}` } } : { conn_id: bank }),
      transactions: query.has('balances-only') ? [] : transactions.filter((row) => isSent(row as never)),
    }));
    if (this.version === 1) return { errors: this.errlist.map((error) => error['msg']), accounts };
    return {
      errlist: this.errlist,
      connections: accounts.map((account) => ({ conn_id: account['conn_id'], name: account['conn_id'] })),
      accounts,
    };
  }
}
