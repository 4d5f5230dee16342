import { z } from 'zod';
import type { LinkProblem } from '../../../contract/bank-links.js';
import { dateIn, type IsoDate } from '../../../contract/dates.js';
import { MAX_ACCOUNTS, MAX_DATE, MAX_NAME_LENGTH } from '../../../contract/limits.js';
import { groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { isCurrency } from '../../../contract/money.js';
import { kindByName } from '../../../formats/books/account-kinds.js';
import { flagOrFalse, listOrEmpty, textOrEmpty } from '../../../formats/books/loose-fields.js';
import { tidyText } from '../../../formats/statements/tidy-row.js';
import { joinNameAndMemo } from '../../../formats/statements/values/description.js';
import { problemOf, type ProviderCall, type ProviderReading, type RemoteAccount } from './provider.js';
import { moneyIn, providerText, type RawRow, soundRows } from './replies.js';

// SimpleFIN's list of accounts, in both versions of its protocol.

const DAY_SECONDS = 86_400;

const seconds = z.coerce.number().nullish().catch(null);
const transactionSchema = z.object({
  id: textOrEmpty,
  posted: seconds,
  transacted_at: seconds,
  amount: textOrEmpty,
  description: textOrEmpty,
  payee: textOrEmpty,
  memo: textOrEmpty,
  pending: flagOrFalse,
});
const accountSchema = z.object({
  id: z.union([z.string().min(1), z.number()]).transform(String),
  conn_id: textOrEmpty,
  org: z.object({ id: textOrEmpty, domain: textOrEmpty, name: textOrEmpty }).nullish(),
  name: textOrEmpty,
  currency: textOrEmpty,
  balance: textOrEmpty,
  'balance-date': z.union([z.number(), z.string()]).nullish(),
  transactions: listOrEmpty(transactionSchema),
});
export const simpleFinReplySchema = z.object({
  errors: listOrEmpty(z.string()),
  errlist: listOrEmpty(
    z.object({ code: textOrEmpty, msg: textOrEmpty, conn_id: textOrEmpty, account_id: textOrEmpty }),
  ),
  connections: listOrEmpty(z.object({ conn_id: textOrEmpty, name: textOrEmpty })),
  accounts: z.array(accountSchema).max(MAX_ACCOUNTS),
});
export type SimpleFinReply = z.output<typeof simpleFinReplySchema>;
type ReplyAccount = SimpleFinReply['accounts'][number];

/** Joins the replies for several periods, of which the last is the latest. */
export function readSimpleFinReplies(
  replies: readonly SimpleFinReply[],
  { now, timeZone }: Pick<ProviderCall, 'now' | 'timeZone'>,
  secrets: readonly string[] = [],
): ProviderReading {
  const errors = replies.flatMap(errorsOf);
  const bankNames = new Map(
    replies.flatMap(({ connections }) => connections.map(({ conn_id, name }) => [conn_id, name] as const)),
  );
  const problems = [...new Map(errors.map((error) => [error.msg, error])).values()].map(
    ({ code, msg: text, conn_id }) =>
      problemOf(
        kindOfError(code),
        msg('link.says', {
          name: tidyText(bankNames.get(conn_id) ?? 'SimpleFIN', MAX_NAME_LENGTH),
          text: providerText(text, secrets),
        }),
      ),
  );

  const copies = groupBy(
    replies.flatMap(({ accounts }) => accounts),
    (account) => `${scopeOf(account)} ${account.id}`,
  );
  const accounts = [...copies.values()].flatMap((all): RemoteAccount[] => {
    const account = all.at(-1) ?? all[0];
    const currency = account.currency.toUpperCase();
    // Points and miles have a URL for a currency.
    if (!isCurrency(currency)) return [];
    const name = tidyText(account.name, MAX_NAME_LENGTH) || 'Account';
    const bank = tidyText(
      bankNames.get(account.conn_id) ?? [account.org?.name, account.org?.domain].find(Boolean) ?? '',
      MAX_NAME_LENGTH,
    );
    const raw = all
      .flatMap(({ transactions }) => transactions)
      .flatMap((row) => rawRowOf(row, currency, timeZone));
    const sound = soundRows(raw, name, dateIn(timeZone, now));
    problems.push(...sound.problems);
    const isFaulty = errors.some(
      ({ code, conn_id, account_id }) =>
        code.startsWith('act.') && account_id === account.id && [account.conn_id, ''].includes(conn_id),
    );
    const balanceDate = dayOf(account['balance-date'], timeZone);
    return [
      {
        remoteId: account.id,
        scope: scopeOf(account),
        name,
        bank,
        kind: kindByName(name) ?? 'bank',
        currency,
        balance: moneyIn(currency, account.balance),
        balanceDate,
        updatedOn: balanceDate,
        rows: isFaulty ? null : sound.rows,
        // Version 1 names the bank only in its text.
        isStale: errors.some(({ code, conn_id, msg: text }) =>
          code.startsWith('con.')
            ? conn_id === ''
              ? text.includes(bank)
              : conn_id === account.conn_id
            : code !== 'gen.api' && all.length < replies.length,
        ),
      },
    ];
  });
  return { accounts, problems };
}

/** Version 1 has only texts, which it means to be shown. */
function errorsOf({ errors, errlist }: SimpleFinReply): SimpleFinReply['errlist'] {
  const codeOf = (text: string): string =>
    /attention|auth|sign in|log ?in/i.test(text) ? 'con.auth' : 'gen.api';
  return errlist.length > 0
    ? errlist
    : errors.map((text) => ({ code: codeOf(text), msg: text, conn_id: '', account_id: '' }));
}

function kindOfError(code: string): LinkProblem['code'] {
  if (code === 'con.auth') return 'sign_in';
  if (code === 'gen.auth') return 'link_again';
  return code === 'gen.api' ? 'notice' : 'failed';
}

function scopeOf({ conn_id, org }: ReplyAccount): string {
  return [conn_id, org?.id, org?.domain, org?.name].find(Boolean) ?? '';
}

function rawRowOf(row: ReplyAccount['transactions'][number], currency: string, timeZone: string): RawRow[] {
  if (row.pending || row.posted === 0) return [];
  return [
    {
      id: row.id,
      date: dayOf(row.posted, timeZone),
      purchasedOn: dayOf(row.transacted_at, timeZone),
      amount: moneyIn(currency, row.amount),
      payee: row.payee,
      text: joinNameAndMemo(row.description, row.memo),
    },
  ];
}

/** Midnight in UTC stands for a plain day. Any other moment is on its day in the book's time zone. */
function dayOf(moment: number | string | null | undefined, timeZone: string): IsoDate | null {
  const unix = Number(moment) || Date.parse(String(moment)) / 1000;
  if (!(unix > 0 && unix < Date.parse(MAX_DATE) / 1000) || moment === 0) return null;
  return dateIn(unix % DAY_SECONDS === 0 ? 'UTC' : timeZone, new Date(unix * 1000));
}
