import type { Budget, BudgetGoal, BudgetPot, FreeMoney } from '../../contract/budget.js';
import type { Money } from '../../contract/money.js';
import { sumOf } from '../../contract/statistics.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { GoalModel, type GoalRow } from '../../database/models/goal.js';
import { readBalances, readBookRow } from '../../database/read-ledger.js';
import { leftToAssign } from '../../ledger/assigning.js';
import { cardCoverOf } from '../../ledger/cards/card-cover.js';
import { foreignCurrencies, inCurrency } from '../../ledger/currencies.js';
import { isCard, type Ledger } from '../../ledger/ledger.js';
import { settlementsOf } from '../../ledger/settlements.js';
import { type Calendar, goalProgress, type PotFacts, potsInOrder } from '../goals/index.js';
import { budgetMonthNamed, readMonthFigures } from './month-figures.js';

export async function readBudget(db: DbTransaction, name: string): Promise<Budget> {
  const ledger = await readBalances(db);
  const { monthStartDay } = await readBookRow(db);
  const month = budgetMonthNamed(name, monthStartDay);
  const figuresOf = await readMonthFigures(db, ledger, month);
  const goals = new Map((await db.selectRows(GoalModel)).map((goal) => [goal.accountId, goal]));

  const pots = potsInOrder(ledger.accounts.values()).flatMap(({ id: accountId, archived }): BudgetPot[] => {
    const { carried, assigned, spent, available, isUsed } = figuresOf(accountId);
    if (archived && !isUsed) return [];
    const terms = archived ? undefined : goals.get(accountId);
    const facts = { balance: available, putIn: assigned, spent, pace: 0 };
    const goal = terms ? goalIn(terms, facts, { today: month.from, monthStartDay }) : null;
    return [{ accountId, carried, assigned, spent, available, goal }];
  });
  const otherCurrencies = foreignCurrencies(ledger).map((currency) => ({
    currency,
    ...freeMoneyOf(inCurrency(ledger, currency)),
  }));
  const own = otherCurrencies.length > 0 ? inCurrency(ledger, ledger.currency) : ledger;
  return { ...month, ...freeMoneyOf(own), otherCurrencies, pots };
}

function freeMoneyOf(ledger: Ledger): FreeMoney {
  return { leftToAssign: leftToAssign(ledger), uncoveredDebt: uncoveredDebt(ledger) };
}

function uncoveredDebt(ledger: Ledger): Money {
  const cardIds = [...ledger.realAccounts.keys()].filter((id) => isCard(ledger, id));
  const settlements = cardIds.length > 0 ? settlementsOf(ledger) : [];
  return sumOf(cardIds.map((id) => cardCoverOf(ledger, id, settlements).uncovered));
}

function goalIn(terms: GoalRow, facts: PotFacts, calendar: Calendar): BudgetGoal {
  const { status, progress, needed } = goalProgress(terms, facts, calendar);
  return { kind: terms.kind, amount: terms.amount, date: terms.date, status, progress, needed };
}
