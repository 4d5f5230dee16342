import type { DbTransaction } from '../../database/db-transaction.js';
import { PayeeAliasModel, type PayeeAliasRow } from '../../database/models/payee-alias.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { recurringPart } from '../rules/index.js';
import { PayeeText } from './matcher/payee-text.js';

/** The names that banks use for the book's payees and transfers, learnt from the user's answers. */
export class Aliases {
  private readonly byKey = new Map<string, PayeeText[]>();

  constructor(rows: readonly PayeeAliasRow[]) {
    for (const { payeeKey, bankName } of rows)
      this.byKey.set(payeeKey, [...this.ofKey(payeeKey), new PayeeText(bankName)]);
  }

  static async read(db: DbTransaction): Promise<Aliases> {
    return new Aliases(await db.selectRows(PayeeAliasModel));
  }

  of(named: Named): readonly PayeeText[] {
    return this.byKey.size === 0 ? [] : this.ofKey(keyOf(named));
  }

  private ofKey(key: string): readonly PayeeText[] {
    return this.byKey.get(key) ?? [];
  }
}

type Named = Pick<StoredEntry, 'payee' | 'description'>;

/**
 * Remembers the name in a bank's text as an alias of the payee, unless text and payee share a name anyway.
 */
export async function learnAlias(write: UnitOfWork, named: Named, bankText: string): Promise<void> {
  const alias = { payeeKey: keyOf(named), bankName: payeeKeyOf(recurringPart(bankText)) };
  if (!alias.payeeKey || !alias.bankName || new PayeeText(bankText).likeness(payeeTextOf(named)) > 0) return;
  if (!(await write.findOne(PayeeAliasModel, { where: alias }))) await write.addAll(PayeeAliasModel, [alias]);
}

export function payeeTextOf({ payee, description }: Named): PayeeText {
  return new PayeeText(`${payee ?? ''} ${description}`.trim());
}

function keyOf({ payee, description }: Named): string {
  return payeeKeyOf(payee ?? description);
}
