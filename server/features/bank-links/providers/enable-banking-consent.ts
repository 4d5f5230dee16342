import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { RealAccountKind } from '../../../contract/accounts.js';
import type { ConsentRequest, ConsentStart } from '../../../contract/bank-links.js';
import { isIsoDate, type IsoDate } from '../../../contract/dates.js';
import { MAX_ACCOUNTS, MAX_NAME_LENGTH } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { isCurrency } from '../../../contract/money.js';
import { Refusal } from '../../../contract/refusal.js';
import { intOrZero, listOrEmpty, textOrEmpty } from '../../../formats/books/loose-fields.js';
import { tidyText } from '../../../formats/statements/tidy-row.js';
import {
  EnableBankingClient,
  type EnableBankingSecret,
  type SessionAccount,
} from './enable-banking-client.js';
import type { ProviderCall } from './provider.js';
import { providerText } from './replies.js';

// The user's consent at their bank, which gives a link its session.

const LONGEST_CONSENT_SECONDS = 180 * 86_400;
const USUAL_CONSENT_SECONDS = 90 * 86_400;
/** Keeps the asked time within the bank's longest, however the clocks differ. */
const MARGIN_SECONDS = 300;
const KINDS: Readonly<Record<string, RealAccountKind>> = { CARD: 'card', LOAN: 'loan' };

const banksSchema = z.object({
  aspsps: z.array(
    z.object({
      name: z.string(),
      maximum_consent_validity: intOrZero,
      required_psu_headers: listOrEmpty(z.string()),
    }),
  ),
});
const sessionSchema = z.object({
  session_id: z.string(),
  access: z.object({ valid_until: z.string().refine((text) => isIsoDate(text.slice(0, 10))) }),
  accounts: z
    .array(
      z.object({
        uid: textOrEmpty,
        identification_hash: z.string(),
        identification_hashes: listOrEmpty(z.string()),
        currency: textOrEmpty,
        cash_account_type: textOrEmpty,
        account_id: z.object({ iban: textOrEmpty }).nullish(),
        details: textOrEmpty,
        product: textOrEmpty,
      }),
    )
    .max(MAX_ACCOUNTS),
});

export async function readRedirectUrls(client: EnableBankingClient): Promise<string[]> {
  return (await client.send('GET', '/application', z.object({ redirect_urls: listOrEmpty(z.string()) })))
    .redirect_urls;
}

export async function listBanks(
  client: EnableBankingClient,
  country: string,
): Promise<z.output<typeof banksSchema>['aspsps']> {
  return (await client.send('GET', `/aspsps?country=${country}&psu_type=personal`, banksSchema)).aspsps;
}

/** `linkId` travels through the bank in the state, beside a part that nobody can guess. */
export async function beginConsent(
  secret: EnableBankingSecret,
  { linkId, bank: chosen = secret.bank, returnUrl: preferred }: ConsentRequest & { linkId: number },
  call: ProviderCall,
): Promise<{ secret: EnableBankingSecret; start: ConsentStart }> {
  const client = new EnableBankingClient(secret, call);
  const listed = chosen && (await listBanks(client, chosen.country)).find(({ name }) => name === chosen.name);
  if (!listed) throw Refusal.ofField('invalid_field', 'bank', msg('link.noBank'));
  const redirectUrls = await readRedirectUrls(client);
  const returnUrl = redirectUrls.find((url) => url === preferred) ?? redirectUrls[0];
  if (returnUrl === undefined) throw new Refusal('invalid_field', msg('link.noRedirect'));

  const aspsp = { name: chosen.name, country: chosen.country };
  const seconds =
    Math.min(listed.maximum_consent_validity || USUAL_CONSENT_SECONDS, LONGEST_CONSENT_SECONDS) -
    MARGIN_SECONDS;
  const state = `${linkId}.${randomUUID()}`;
  const { url } = await client.send('POST', '/auth', z.object({ url: z.url({ protocol: /^https?$/ }) }), {
    access: { valid_until: new Date(call.now.getTime() + seconds * 1000).toISOString() },
    aspsp,
    state,
    redirect_url: returnUrl,
    psu_type: 'personal',
  });
  const pending = { state, bank: { ...aspsp, userHeaders: listed.required_psu_headers } };
  return { secret: { ...secret, pending }, start: { url, returnUrl } };
}

export interface BankReturn {
  readonly linkId: number;
  readonly state: string;
  readonly code: string;
}

/** Reads the address that the bank has sent the user to. */
export function readBankReturn(address: string): BankReturn {
  const query = new URLSearchParams(address.slice(address.indexOf('?') + 1).replace(/#.*/, ''));
  const [state, code, error] = [
    query.get('state') ?? '',
    query.get('code'),
    query.get('error_description') ?? query.get('error'),
  ];
  if (error !== null)
    throw Refusal.ofField(
      'invalid_field',
      'address',
      msg('link.declined', { text: providerText(error, []) }),
    );
  if (code === null || !/^\d{1,9}\./.test(state)) throw badReturn();
  return { linkId: parseInt(state), state, code };
}

export function badReturn(): Refusal {
  return Refusal.ofField('invalid_field', 'address', msg('link.badReturn'));
}

/** An account keeps the id that the link knows it by, if that is among the ids that the bank gives it now. */
export async function finishConsent(
  { pending, ...secret }: EnableBankingSecret,
  { state, code, knownIds }: BankReturn & { knownIds: readonly string[] },
  call: ProviderCall,
): Promise<{ secret: EnableBankingSecret; consentEnds: IsoDate }> {
  if (pending?.state !== state) throw badReturn();
  const session = await new EnableBankingClient(secret, call).send('POST', '/sessions', sessionSchema, {
    code,
  });
  const usable = session.accounts.filter(({ uid, currency }) => uid !== '' && isCurrency(currency));
  if (usable.length === 0) throw new Refusal('service_failed', msg('link.noAccounts'));

  const accounts = usable.map((account): SessionAccount => {
    const { uid, currency, identification_hash: hash, product, details } = account;
    // The hash stands for the account's number, which several currencies can share.
    const idOf = (text: string): string => `${text} ${currency}`;
    const ending = account.account_id?.iban.slice(-4) ?? '';
    return {
      uid,
      currency,
      remoteId:
        [hash, ...account.identification_hashes].map(idOf).find((id) => knownIds.includes(id)) ?? idOf(hash),
      // The bank's `name` is the holder's.
      name: tidyText(`${details || product || pending.bank.name} ${ending}`.trim(), MAX_NAME_LENGTH),
      kind: KINDS[account.cash_account_type] ?? 'bank',
    };
  });
  return {
    secret: { ...secret, bank: pending.bank, session: { id: session.session_id, accounts } },
    consentEnds: session.access.valid_until.slice(0, 10),
  };
}
