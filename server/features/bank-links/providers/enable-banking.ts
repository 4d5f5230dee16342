import { z } from 'zod';
import type { LinkProblem } from '../../../contract/bank-links.js';
import { dateIn } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { EnableBankingClient, type EnableBankingSecret, isRsaKey } from './enable-banking-client.js';
import { readRedirectUrls } from './enable-banking-consent.js';
import { fetchBalance, fetchRows } from './enable-banking-rows.js';
import { asProblem, LinkFault, type Provider, type RemoteAccount } from './provider.js';
import { soundRows } from './replies.js';

export const enableBanking: Provider<EnableBankingSecret> = {
  title: 'Enable Banking',

  async connect(access, call, old): Promise<EnableBankingSecret> {
    const { applicationId = old?.applicationId, privateKey = old?.privateKey } =
      'setupToken' in access ? {} : access;
    if (applicationId === undefined)
      throw Refusal.ofField('invalid_field', 'applicationId', msg('field.needed'));
    if (privateKey === undefined || !isRsaKey(privateKey))
      throw Refusal.ofField('invalid_field', 'privateKey', msg('link.badKey'));
    const secret = { applicationId, privateKey };
    await readRedirectUrls(new EnableBankingClient(secret, call)).catch((error: unknown) => {
      throw error instanceof LinkFault && error.kind === 'link_again'
        ? Refusal.ofField('invalid_field', 'applicationId', error.reason)
        : error;
    });
    return secret;
  },

  costOf: () => 1,

  async read(secret, wanted, call) {
    const { session, bank } = secret;
    if (!session || !bank) throw new LinkFault('sign_in', msg('link.noConsent'));
    const client = new EnableBankingClient(secret, call);
    const today = dateIn(call.timeZone, call.now);
    const problems: LinkProblem[] = [];
    const accounts: RemoteAccount[] = [];

    for (const account of session.accounts) {
      const { uid: _uid, ...described } = account;
      const listed = {
        ...described,
        scope: '',
        bank: bank.name,
        balance: null,
        balanceDate: null,
        updatedOn: null,
        rows: null,
      };
      const from = wanted.from.get(account.remoteId);
      // A bank counts each request, so an account that is not attached is asked only when all are listed.
      if (from === undefined && wanted.from.size > 0) {
        accounts.push(listed);
        continue;
      }
      try {
        const fetched = from === undefined ? undefined : await fetchRows(client, account, from, today);
        const sound = fetched && soundRows(fetched.raw, account.name, today);
        problems.push(...(sound?.problems ?? []));
        // Some banks give rows and fail at balances.
        const balance = await fetchBalance(client, account, today).catch(
          (error: unknown) => void asProblem(error),
        );
        accounts.push({
          ...listed,
          ...balance,
          updatedOn: today,
          rows: sound?.rows ?? null,
          rowsFrom: fetched?.start,
        });
      } catch (error) {
        problems.push(asProblem(error));
        accounts.push(listed);
      }
    }
    return {
      accounts,
      problems: [...new Map(problems.map((problem) => [problem.detail, problem])).values()],
    };
  },

  async end(secret, call) {
    if (secret.session)
      await new EnableBankingClient(secret, call).send(
        'DELETE',
        `/sessions/${encodeURIComponent(secret.session.id)}`,
        z.unknown(),
      );
  },
};
