import { createPrivateKey, sign } from 'node:crypto';
import { z } from 'zod';
import { isIsoDate, type IsoDate } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import { Refusal } from '../../../contract/refusal.js';
import { parseJson } from '../../../contract/text.js';
import { textOrEmpty } from '../../../formats/books/loose-fields.js';
import { isPublicAddress } from '../../../network/address-rule.js';
import type { RemoteAnswer } from '../../../network/remote.js';
import { LinkFault, type ProviderCall, type RemoteAccount } from './provider.js';
import { parsedReply, providerText } from './replies.js';

const BASE_URL = 'https://api.enablebanking.com';
const TOKEN_SECONDS = 3600;
/** For a clock that is a little ahead of theirs. */
const CLOCK_SLACK_SECONDS = 30;

const ENDED_SESSION = /^(?:EXPIRED_SESSION|REVOKED_SESSION|CLOSED_SESSION|SESSION_DOES_NOT_EXIST)$/;
const errorSchema = z.object({
  message: textOrEmpty,
  error: textOrEmpty,
  code: textOrEmpty,
  detail: z.unknown().optional(),
});

export interface EnableBankingSecret {
  readonly applicationId: string;
  readonly privateKey: string;
  readonly bank?: {
    readonly name: string;
    readonly country: string;
    readonly userHeaders: readonly string[];
  };
  /** A sign-in that has begun, and its bank. */
  readonly pending?: { readonly state: string; readonly bank: NonNullable<EnableBankingSecret['bank']> };
  readonly session?: { readonly id: string; readonly accounts: readonly SessionAccount[] };
}

export interface SessionAccount extends Pick<RemoteAccount, 'remoteId' | 'name' | 'kind' | 'currency'> {
  /** Names the account within this session only. */
  readonly uid: string;
}

/** The bank does not go back as far as was asked. */
export class PeriodFault extends LinkFault {
  constructor(
    reason: Message,
    readonly earliest: IsoDate | undefined,
  ) {
    super('failed', reason);
  }
}

export class EnableBankingClient {
  private readonly token: string;

  constructor(
    private readonly secret: EnableBankingSecret,
    private readonly call: ProviderCall,
  ) {
    this.token = signedToken(secret, call.now);
  }

  async send<Data>(
    method: 'GET' | 'POST' | 'DELETE',
    path: string,
    schema: z.ZodType<Data>,
    body?: object,
  ): Promise<Data> {
    const { remote, baseUrl = BASE_URL, signal } = this.call;
    const answer = await remote.send({
      method,
      url: baseUrl.replace(/\/$/, '') + path,
      headers: {
        Authorization: `Bearer ${this.token}`,
        Accept: 'application/json',
        ...(body && { 'Content-Type': 'application/json' }),
        ...(path.startsWith('/accounts/') && this.userHeaders()),
      },
      body: body && JSON.stringify(body),
      signal,
    });
    if (answer.status !== 200) throw this.faultOf(answer);
    return parsedReply(schema, answer);
  }

  /** These say that the user is present, which lifts the bank's daily limit. It wants all of them or none. */
  private userHeaders(): Record<string, string> {
    const { user } = this.call;
    if (!user || !isPublicAddress(user.address)) return {};
    const headers: Record<string, string> = { 'psu-ip-address': user.address };
    for (const name of [
      'user-agent',
      'referer',
      'accept',
      'accept-charset',
      'accept-encoding',
      'accept-language',
    ]) {
      const value = user.headers[name];
      if (typeof value === 'string') headers[`psu-${name}`] = value;
    }
    return this.secret.bank?.userHeaders.every((name) => name.toLowerCase() in headers) ? headers : {};
  }

  private faultOf({ host, status, body }: RemoteAnswer): Refusal {
    const { message = '', error = '', code = '', detail } = errorSchema.safeParse(parseJson(body)).data ?? {};
    const name = this.secret.bank?.name ?? 'Enable Banking';
    if (ENDED_SESSION.test(error)) return new LinkFault('sign_in', msg('link.consentEnded', { name }));
    if (error === 'NO_ACCOUNTS_ADDED') return new LinkFault('sign_in', msg('link.noAccounts'));
    if (error === 'ASPSP_RATE_LIMIT_EXCEEDED' || status === 429)
      return new LinkFault('wait', msg('link.wait', { hours: 6 }));
    if ((status === 401 || status === 403) && !error.startsWith('ASPSP'))
      return new LinkFault('link_again', msg('link.keyRefused'));
    if (message + error === '') return new Refusal('service_failed', msg('remote.status', { host, status }));

    const secrets = [
      this.token,
      this.secret.session?.id ?? '',
      ...(this.secret.session?.accounts.map(({ uid }) => uid) ?? []),
    ];
    const reason = msg('link.says', {
      name,
      text: providerText(error === '' ? message : `${message} (${error})`, secrets),
    });
    if (error !== 'WRONG_TRANSACTIONS_PERIOD' && code !== 'PERIOD_INVALID')
      return new LinkFault('failed', reason);
    return new PeriodFault(
      reason,
      z.object({ date_from: z.string().refine(isIsoDate) }).safeParse(detail).data?.date_from,
    );
  }
}

export function isRsaKey(pem: string): boolean {
  try {
    return createPrivateKey(pem).asymmetricKeyType === 'rsa';
  } catch {
    return false;
  }
}

function signedToken({ applicationId, privateKey }: EnableBankingSecret, now: Date): string {
  const iat = Math.floor(now.getTime() / 1000) - CLOCK_SLACK_SECONDS;
  const content = [
    { typ: 'JWT', alg: 'RS256', kid: applicationId },
    { iss: 'enablebanking.com', aud: 'api.enablebanking.com', iat, exp: iat + TOKEN_SECONDS },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${content}.${sign('RSA-SHA256', Buffer.from(content), privateKey).toString('base64url')}`;
}
