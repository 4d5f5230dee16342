import { addMonths, dateParts, endOfMonth, type IsoDate, toIsoDate } from '../../contract/dates.js';
import type { GoalTerms } from '../../contract/goals.js';
import { newRuleSchema } from '../../contract/rules.js';
import type { NewSchedule } from '../../contract/schedules.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { setGoal } from '../goals/index.js';
import { commitImport } from '../imports/index.js';
import { setDefaultPot } from '../payees/index.js';
import { addRule } from '../rules/index.js';
import { createSchedule, markRecorded } from '../schedules/index.js';
import { BILLS, CAR_LOAN, MONTHLY_SAVING, type PotName, PREMIUM, SALARY } from './household.js';
import type { Household } from './live.js';

const MONTHLY = { unit: 'month', count: 1 } as const;

export async function setGoals(write: UnitOfWork, household: Household): Promise<void> {
  const goals: [PotName, GoalTerms][] = [
    ['Rent', { kind: 'monthly', amount: 118_000 }],
    ['Utilities', { kind: 'monthly', amount: 17_000 }],
    ['Insurance', { kind: 'amountByDate', amount: PREMIUM.amount, date: nextPremium(write.today) }],
    ['Car payment', { kind: 'monthly', amount: CAR_LOAN.payment }],
    ['Groceries', { kind: 'refill', amount: 48_000 }],
    ['Eating out', { kind: 'monthly', amount: 18_000 }],
    ['Holiday', { kind: 'amountByDate', amount: 350_000, date: endOfMonth(addMonths(write.today, 6)) }],
    ['New bike', { kind: 'amount', amount: 160_000 }],
    ['Emergency fund', { kind: 'amount', amount: 600_000 }],
  ];
  for (const [pot, terms] of goals) await setGoal(write, household.account(pot).id, terms);
}

/** The gym is left out, for cash to suggest. */
export async function addSchedules(write: UnitOfWork, household: Household): Promise<void> {
  // Each begins with its last payment, so that the calendar shows this month's bills as paid.
  const addMonthly = async (
    terms: Pick<NewSchedule, 'transaction' | 'automatic' | 'weekend'>,
  ): Promise<void> => {
    const paid = household.latestLike(terms.transaction);
    const { id } = await createSchedule(write, { ...terms, start: paid.date, every: MONTHLY });
    await markRecorded(write, { scheduleId: id, scheduledOn: paid.date }, paid);
  };
  const payday = [
    {
      payee: SALARY.payee,
      description: 'Salary',
      amount: SALARY.amount,
      targetId: household.account('Checking').id,
    },
    { description: 'Monthly saving', ...household.transfer('Checking', 'Savings', MONTHLY_SAVING) },
    household.funding(),
  ];
  for (const transaction of [...payday, household.loanPayment()])
    await addMonthly({ transaction, automatic: true });
  for (const { payee, description, pot, bank, amount } of BILLS.slice(0, -1)) {
    const transaction = { payee, description, ...household.expense(pot, bank, amount) };
    await addMonthly({ transaction, weekend: 'after' });
  }
  await createSchedule(write, {
    transaction: {
      payee: PREMIUM.payee,
      description: PREMIUM.description,
      ...household.expense('Insurance', 'Checking', PREMIUM.amount),
    },
    start: nextPremium(write.today),
    every: { unit: 'year', count: 1 },
  });
}

export async function addRules(write: UnitOfWork, household: Household): Promise<void> {
  const idOf = (pot: PotName): number => household.account(pot).id;
  const rules = [
    { text: 'corner bakery', payee: 'Corner Bakery', accountId: idOf('Groceries') },
    {
      text: 'hypermart',
      split: [
        { accountId: idOf('Groceries'), share: 3 },
        { accountId: idOf('Household'), share: 1 },
      ],
    },
    { text: 'cash machine', transferRealAccountId: household.bank('Wallet') },
  ];
  for (const rule of rules) await addRule(write, newRuleSchema.parse(rule));
  await setDefaultPot(write, { name: 'Greenway Market', accountId: idOf('Groceries') });
  await setDefaultPot(write, { name: 'Home & Hearth', accountId: idOf('Household') });
}

/** A short statement, of which a rule categorises one row and the rest wait for a review. */
export async function importStatement(write: UnitOfWork, household: Household): Promise<void> {
  const rows = [
    { amount: -1287, payee: 'CORNER BAKERY 0114', description: 'Card payment' },
    { amount: -1849, payee: 'Park Pharmacy', description: 'Card payment' },
    { amount: -3290, payee: 'Hammer & Nail', description: 'Card payment' },
  ].map((row) => ({ ...row, date: write.today, bankId: null }));
  await commitImport(write, { statements: [{ realAccountId: household.bank('Checking'), rows }] });
}

function nextPremium(today: IsoDate): IsoDate {
  const thisYear = toIsoDate(dateParts(today).year, PREMIUM.month, PREMIUM.day);
  return thisYear > today ? thisYear : addMonths(thisYear, 12);
}
