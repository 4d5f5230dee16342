import { msg } from '../../contract/message.js';
import type { PayeePot } from '../../contract/payees.js';
import { PayeePotModel } from '../../database/models/payee-pot.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { namedAccount } from '../../ledger/ledger.js';
import { refuseUnlessOpenPot } from '../goals/index.js';

export async function setDefaultPot(write: UnitOfWork, { name, accountId }: PayeePot): Promise<void> {
  const payeeKey = payeeKeyOf(name);
  const stored = await write.findOne(PayeePotModel, { where: { payeeKey } });
  const pot = accountId === null ? null : namedAccount(write.ledger, accountId, 'accountId');
  if (pot) {
    refuseUnlessOpenPot(pot, 'accountId');
    await write.save(PayeePotModel, {
      id: stored?.id ?? write.nextId(PayeePotModel),
      payeeKey,
      accountId: pot.id,
    });
  } else if (stored) {
    await write.remove(PayeePotModel, stored.id);
  }
  write.describe(msg('history.defaultPot', { name, pot: pot?.name ?? null }));
}
