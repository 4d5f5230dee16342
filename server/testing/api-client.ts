import { isDeepStrictEqual } from 'node:util';
import { problemSchema } from '../contract/problem.js';
import { ROUTES } from '../http/routes.js';
import { statusOf } from '../routing/route.js';

export interface Answer {
  status: number;
  headers: Headers;
  body: any;
}

/** Calls a running server. Every answer is also held against the schema that the OpenAPI document is made from. */
export class ApiClient {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  /** `path` is below /api. A Uint8Array is sent as a file, and anything else as JSON. */
  async send(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Answer> {
    const isFile = body instanceof Uint8Array;
    const type =
      body === undefined ? {} : { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' };
    const response = await fetch(`${this.url}/api${path}`, {
      method,
      headers: { ...type, ...this.headers, ...headers },
      body: isFile ? body : JSON.stringify(body),
    });
    const isJson = response.headers.get('Content-Type')?.includes('json');
    const answer = {
      status: response.status,
      headers: response.headers,
      body: await (isJson ? response.json() : response.text()),
    };
    checkAgainstContract(method, path, answer);
    return answer;
  }

  // These five return the body, and fail the spec on a refusal.
  get = (path: string) => this.succeed('GET', path);
  post = (path: string, body?: unknown) => this.succeed('POST', path, body);
  put = (path: string, body: unknown) => this.succeed('PUT', path, body);
  patch = (path: string, body: unknown) => this.succeed('PATCH', path, body);
  delete = (path: string) => this.succeed('DELETE', path);

  /** The status and code of a refusal, such as '409 name_taken'. */
  async refusal(method: string, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    return `${answer.status} ${answer.body.code}`;
  }

  /** Adds a real account. `id` is its connected account's. */
  async addBank(name: string, openingBalance = 0, more: object = {}) {
    const real = await this.post('/real-accounts', {
      name,
      openingBalance,
      openingDate: '2026-01-01',
      ...more,
    });
    return { id: real.accountId as number, realId: real.id as number };
  }

  async addPot(name: string, more: object = {}) {
    return { id: (await this.post('/accounts', { name, ...more })).id as number };
  }

  /** Records a transaction; null stands for the world outside the book. */
  move(source: { id: number } | null, target: { id: number } | null, amount: number, more: object = {}) {
    const accounts = { sourceId: source?.id, targetId: target?.id };
    return this.post('/transactions', { date: '2026-03-01', description: '', amount, ...accounts, ...more });
  }

  async balance(account: { id: number }): Promise<number> {
    return (await this.get(`/accounts/${account.id}`)).balance;
  }

  /** An account's holdings by the names of the real accounts, such as { Checking: 180 }. */
  async holdings(account: { id: number }): Promise<Record<string, number>> {
    const realAccounts = await this.get('/real-accounts');
    return Object.fromEntries(
      realAccounts.flatMap(({ name, holdings }) =>
        holdings.filter(({ accountId }) => accountId === account.id).map(({ amount }) => [name, amount]),
      ),
    );
  }

  private async succeed(method: string, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    if (answer.status >= 300)
      throw new Error(`${method} ${path} was refused: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }
}

function checkAgainstContract(method: string, path: string, { status, headers, body }: Answer) {
  const route = ROUTES.find(
    (candidate) =>
      candidate.method === method.toLowerCase() &&
      new RegExp(`^${candidate.path.replace(/:\w+/g, '[^/?]+')}(\\?|$)`).test(path),
  );
  if (status < 400 && status !== statusOf(route!)) throw new Error(`${method} ${path} answered ${status}.`);
  const schema =
    status >= 400 ? problemSchema : headers.get('Content-Type')?.includes('json') && route!.answer;
  // Parsing drops unknown fields, so the comparison also finds what an answer has beyond its schema.
  if (schema && !isDeepStrictEqual(schema.parse(body), body)) {
    throw new Error(
      `The answer to ${method} ${path} has fields that its schema lacks: ${JSON.stringify(body)}`,
    );
  }
}
