import { generateKeyPairSync, verify } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import { json } from 'node:stream/consumers';

const KEYS = generateKeyPairSync('rsa', { modulusLength: 2048 });
export const APPLICATION = {
  applicationId: 'app-1234',
  privateKey: KEYS.privateKey.export({ type: 'pkcs8', format: 'pem' }) as string,
};

const CONSENT_SECONDS = 30 * 86_400;

export function booked(date: string, amount: string, name: string, more: object = {}) {
  const isDebit = amount.startsWith('-');
  return {
    status: 'BOOK',
    booking_date: date,
    credit_debit_indicator: isDebit ? 'DBIT' : 'CRDT',
    transaction_amount: { amount: amount.replace('-', ''), currency: 'EUR' },
    [isDebit ? 'creditor' : 'debtor']: { name },
    transaction_id: String(Math.random()),
    ...more,
  };
}

type Reply = [status: number, body: unknown];

/** Stands in for Enable Banking and for the bank behind it. A spec changes the fields to set a trap. */
export class FakeEnableBanking {
  redirectUrls = ['https://cash.example/settings/banks'];
  requiredHeaders: string[] = [];
  accounts = [
    {
      identification_hash: 'giro',
      product: 'Giro',
      transactions: [] as any[],
      balances: { CLBD: '0' } as Record<string, string>,
    },
  ];
  pageSize = 2;
  /** Answers a request for an account in place of the bank, if it returns a reply. */
  interfere?: (url: URL) => Reply | undefined;
  sessionCount = 0;
  sessionError?: string;
  readonly accountRequests: IncomingMessage[] = [];
  private asked?: any;

  constructor(private readonly now: () => Date = () => new Date()) {}

  /** Where the bank sends the user who has signed in. */
  get returnAddress() {
    return `${this.asked.redirect_url}?code=good&state=${this.asked.state}`;
  }

  readonly listener: RequestListener = async (request, response) => {
    const url = new URL(request.url!, `http://${request.headers.host}`);
    if (url.pathname === '/sign-in')
      return response
        .writeHead(200, { 'Content-Type': 'text/html' })
        .end(`<a href="${this.returnAddress}">Allow</a>`);
    const body = request.method === 'POST' ? await json(request) : undefined;
    const [status, answer] = this.isSigned(request)
      ? this.answer(request, url, body)
      : [401, { message: 'Wrong signature' }];
    return response.writeHead(status).end(JSON.stringify(answer));
  };

  private isSigned({ headers }: IncomingMessage) {
    const [head = '', claims = '', signature = ''] =
      headers.authorization?.replace('Bearer ', '').split('.') ?? [];
    if (
      !verify(
        'RSA-SHA256',
        Buffer.from(`${head}.${claims}`),
        KEYS.publicKey,
        Buffer.from(signature, 'base64url'),
      )
    )
      return false;
    const [{ alg, kid }, { iss, aud, iat, exp }] = [head, claims].map((part) =>
      JSON.parse(Buffer.from(part, 'base64url').toString()),
    );
    const now = this.now().getTime() / 1000;
    return (
      `${alg} ${kid} ${iss} ${aud}` ===
        `RS256 ${APPLICATION.applicationId} enablebanking.com api.enablebanking.com` &&
      iat <= now &&
      exp > now &&
      exp - iat <= 86_400
    );
  }

  private answer(request: IncomingMessage, url: URL, body: any): Reply {
    const refuse = (error: string, status = 422): Reply => [status, { message: 'Refused', error }];
    switch (`${request.method} ${url.pathname}`) {
      case 'GET /application':
        return [200, { redirect_urls: this.redirectUrls }];
      case 'GET /aspsps':
        return [
          200,
          {
            aspsps: ['Linden Bank', 'Elm Bank'].map((name) => ({
              name,
              maximum_consent_validity: CONSENT_SECONDS,
              required_psu_headers: this.requiredHeaders,
            })),
          },
        ];
      case 'POST /auth':
        if (!this.redirectUrls.includes(body.redirect_url)) return refuse('REDIRECT_URI_NOT_ALLOWED');
        if (Date.parse(body.access.valid_until) > this.now().getTime() + CONSENT_SECONDS * 1000)
          return refuse('WRONG_REQUEST_PARAMETERS');
        this.asked = body;
        return [200, { url: `${url.origin}/sign-in` }];
      case 'POST /sessions':
        return body.code === 'good' ? [200, this.newSession()] : refuse('WRONG_AUTHORIZATION_CODE');
      case `DELETE /sessions/session-${this.sessionCount}`:
        this.sessionError = 'CLOSED_SESSION';
        return [200, { message: 'OK' }];
    }
    this.accountRequests.push(request);
    const [, session, index, what] = /^\/accounts\/uid-(\d+)-(\d+)\/(\w+)$/.exec(url.pathname) ?? [];
    if (Number(session) !== this.sessionCount || this.sessionError)
      return refuse(this.sessionError ?? 'EXPIRED_SESSION', 401);
    if (String(request.headers['psu-ip-address']).startsWith('127.'))
      return refuse('WRONG_REQUEST_PARAMETERS');
    const { transactions, balances } = this.accounts[index];
    const listed = Object.entries(balances).map(([balance_type, amount]) => ({
      balance_type,
      balance_amount: { amount, currency: 'EUR' },
    }));
    return (
      this.interfere?.(url) ??
      (what === 'balances' ? [200, { balances: listed }] : this.page(transactions, url.searchParams))
    );
  }

  private newSession() {
    const count = ++this.sessionCount;
    this.sessionError = undefined;
    const accounts = this.accounts.map(({ transactions, balances, ...account }, index) => ({
      uid: `uid-${count}-${index}`,
      currency: 'EUR',
      name: 'The holder',
      account_id: { iban: `DE00123${index}` },
      ...account,
    }));
    return { session_id: `session-${count}`, access: this.asked.access, accounts };
  }

  /** A later page must repeat the first one's parameters. */
  private page(transactions: any[], query: URLSearchParams): Reply {
    const from = query.get('date_from');
    const [keyFrom = from, offset = '0'] = query.get('continuation_key')?.split('+') ?? [];
    if (from === null || keyFrom !== from || query.has('transaction_status'))
      return [422, { message: 'Wrong parameters' }];
    const rows = transactions.filter((row) => (row.booking_date ?? from) >= from);
    const end = Number(offset) + this.pageSize;
    return [
      200,
      {
        transactions: rows.slice(Number(offset), end),
        continuation_key: end < rows.length ? `${from}+${end}` : null,
      },
    ];
  }
}
