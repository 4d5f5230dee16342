import type { BudgetMove } from '../../contract/budget.js';
import { msg } from '../../contract/message.js';
import { type Money, negate } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { refuseUnlessSameCurrency } from '../../ledger/currencies.js';
import { type Ledger, type LedgerAccount, namedAccount } from '../../ledger/ledger.js';
import { findAccount } from '../accounts/index.js';
import { refuseUnlessOpenPot } from '../goals/index.js';
import { Assignments } from './assignments.js';
import { budgetMonthNamed, readMonthFigures } from './month-figures.js';

export async function setAssigned(
  write: UnitOfWork,
  name: string,
  potId: number,
  assigned: Money,
): Promise<void> {
  const month = budgetMonthNamed(name, write.book.monthStartDay);
  const pot = findAccount(write.ledger, potId);
  refuseUnlessOpenPot(pot, 'accountId');
  const before = (await readMonthFigures(write, write.ledger, month))(potId).assigned;
  (await Assignments.read(write, month)).add(potId, assigned - before);
  write.describe(
    msg('history.assigned', { name: pot.name, amount: write.amountIn(pot, assigned), from: month.from }),
  );
}

export async function moveAssigned(
  write: UnitOfWork,
  name: string,
  { sourceId, targetId, amount }: BudgetMove,
): Promise<void> {
  const month = budgetMonthNamed(name, write.book.monthStartDay);
  if (sourceId === targetId) throw Refusal.ofField('same_account', 'targetId', msg('account.same'));
  const [source, target] = [
    openPot(write.ledger, sourceId, 'sourceId'),
    openPot(write.ledger, targetId, 'targetId'),
  ];
  if (source && target) refuseUnlessSameCurrency(write.ledger, [source, target], 'targetId');
  const assignments = await Assignments.read(write, month);
  if (source) assignments.add(source.id, negate(amount), target?.id);
  if (target) assignments.add(target.id, amount);
  write.describe(
    msg('history.moved', {
      amount: write.amountIn(source ?? target ?? write.book, amount),
      source: source?.name ?? null,
      target: target?.name ?? null,
    }),
  );
}

function openPot(ledger: Ledger, id: number | null, field: string): LedgerAccount | null {
  if (id === null) return null;
  const pot = namedAccount(ledger, id, field);
  refuseUnlessOpenPot(pot, field);
  return pot;
}
