import { Op } from 'sequelize';
import { BankLinkModel } from '../../database/models/bank-link.js';
import { LinkSecretModel } from '../../database/models/link-secret.js';
import type { Job } from '../../routing/job.js';
import type { Context } from '../../routing/route.js';
import { fetchLink } from './fetch-link.js';

const LOOK_EVERY_MS = 10 * 60_000;

export const bankLinkJobs: readonly Job[] = [
  { name: 'bank links', everyMs: LOOK_EVERY_MS, run: fetchDueLinks },
];

/** A defect in one link's fetch is passed on only after the others have had their turn. */
export async function fetchDueLinks(context: Context, signal?: AbortSignal): Promise<void> {
  const { database } = context;
  const due = await database.read(async (db) => {
    const secrets = await db.findAll(LinkSecretModel, {
      where: { dueAt: { [Op.lte]: database.clock().toISOString() } },
    });
    return secrets.length === 0
      ? []
      : db.findAll(BankLinkModel, { where: { secretId: secrets.map(({ id }) => id) } });
  });
  const errors: unknown[] = [];
  for (const { id, accounts } of due) {
    if (signal?.aborted) return;
    if (accounts.some(({ realAccountId }) => realAccountId !== null))
      await fetchLink(context, id, { automatic: true, signal }).catch((error: unknown) => errors.push(error));
  }
  if (errors.length > 0 && !signal?.aborted) throw errors[0];
}
