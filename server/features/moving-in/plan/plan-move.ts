import { byDate, type IsoDate } from '../../../contract/dates.js';
import { MAX_ACCOUNTS, MAX_RULES } from '../../../contract/limits.js';
import { drain } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import type { MoveInChoices, MoveInSummary } from '../../../contract/moving-in.js';
import { tooManyAccounts } from '../../../formats/books/faults.js';
import type {
  SourceBook,
  SourceRule,
  SourceSchedule,
  SourceTransaction,
} from '../../../formats/books/source-book.js';
import { quote } from '../../../formats/statements/reading.js';
import { itemAt, type MovePlan, type PlannedAccount } from './plan.js';
import { planAccounts } from './plan-accounts.js';
import { plannedRule, upcoming } from './plan-habits.js';
import { PotPlanner } from './plan-pots.js';
import { endsEmpty, type Rehearsal, rehearse } from './rehearse.js';
import { summarise } from './summarise.js';
import { UniqueNames } from './unique-names.js';

export interface PlannedMove {
  readonly plan: MovePlan;
  readonly summary: MoveInSummary;
}

/** Works out what another app's book becomes in cash, and how the balances then compare. It empties the book's transactions. */
export function planMove(book: SourceBook, choices: MoveInChoices, today: IsoDate): PlannedMove {
  const [notes, leftOut] = [[...book.notes], [...book.leftOut]];
  const names = new UniqueNames();
  const transactionCount = book.transactions.length;
  const accounts = planAccounts(book, choices, { today, names, notes });
  const planner = new PotPlanner(book, accounts);
  const transactions = Array.from(drain(book.transactions), (transaction) =>
    planner.withPots(transaction),
  ).sort(byDate);
  const pots = planner.pots(transactions, names, today);
  if (accounts.length + pots.length > MAX_ACCOUNTS) throw tooManyAccounts();

  const { app, budgeting, currency } = book;
  const draft: MovePlan = {
    app,
    budgeting,
    currency,
    today,
    accounts,
    pots,
    transactions,
    schedules: [],
    rules: [],
  };
  const { plan: withBills, rehearsal } = rehearseWithBillPots(draft, names);
  const settled = closingOnlyWhatIsEmpty(withBills, rehearsal, notes);
  const plan = {
    ...settled,
    schedules: schedulesOf(book, settled, planner, leftOut),
    rules: rulesOf(book, settled, planner, leftOut),
  };
  return {
    plan,
    summary: summarise(plan, rehearsal, { dateOrder: book.dateOrder, transactionCount, notes, leftOut }),
  };
}

/** Gives each card a pot for its bill, and keeps the pots that turn out to be needed. */
function rehearseWithBillPots(plan: MovePlan, names: UniqueNames): { plan: MovePlan; rehearsal: Rehearsal } {
  const cards = plan.budgeting === 'none' ? [] : plan.accounts.filter(({ kind }) => kind === 'card');
  const billNames = names.giveTo(cards.map(({ name }) => ({ name: `${name} bill` })));
  const withPotsFor = (chosen: readonly PlannedAccount[]): MovePlan => ({
    ...plan,
    accounts: plan.accounts.map((account) =>
      chosen.includes(account)
        ? { ...account, billPot: plan.pots.length + chosen.indexOf(account) }
        : account,
    ),
    pots: plan.pots.concat(
      chosen.map((card) => {
        const name = itemAt(billNames, cards.indexOf(card));
        return {
          name,
          oldName: name,
          potGroup: 'Card bills',
          currency: card.currency,
          isHidden: false,
          months: {},
          oldBalance: null,
        };
      }),
    ),
  });
  const trial = rehearse(withPotsFor(cards));
  const needed = cards.filter((_, at) => !endsEmpty(trial, itemAt(trial.ids.pots, plan.pots.length + at)));
  const chosen = withPotsFor(needed);
  return { plan: chosen, rehearsal: needed.length === cards.length ? trial : rehearse(chosen) };
}

function closingOnlyWhatIsEmpty(plan: MovePlan, rehearsal: Rehearsal, notes: Message[]): MovePlan {
  const archivedIds = new Set<number>();
  const all = [
    ...plan.accounts.map(({ name, isClosed }, place) => ({
      name,
      isWanted: isClosed,
      id: itemAt(rehearsal.ids.sides, place).accountId,
    })),
    ...plan.pots.map(({ name, isHidden }, place) => ({
      name,
      isWanted: isHidden,
      id: itemAt(rehearsal.ids.pots, place),
    })),
  ];
  for (const { name, id } of all.filter(({ isWanted }) => isWanted)) {
    if (endsEmpty(rehearsal, id)) archivedIds.add(id);
    else notes.push(msg('moveIn.keptOpen', { name }));
  }
  return {
    ...plan,
    accounts: plan.accounts.map((account, place) => ({
      ...account,
      isArchived: archivedIds.has(itemAt(rehearsal.ids.sides, place).accountId),
    })),
    pots: plan.pots.map((pot, place) => ({
      ...pot,
      isArchived: archivedIds.has(itemAt(rehearsal.ids.pots, place)),
    })),
  };
}

function schedulesOf(
  book: SourceBook,
  plan: MovePlan,
  planner: PotPlanner,
  leftOut: Message[],
): SourceSchedule[] {
  const isOpen = ({ account, parts }: SourceTransaction): boolean =>
    [account, ...parts.flatMap(({ farSide }) => farSide?.account ?? [])].every(
      (place) => !itemAt(plan.accounts, place).isArchived,
    ) && parts.every(({ category = -1 }) => !plan.pots[category]?.isArchived);
  return book.schedules.flatMap((schedule) => {
    const next = upcoming({ ...schedule, transaction: planner.withPots(schedule.transaction) }, plan.today);
    if (next && isOpen(next.transaction)) return next;
    leftOut.push(msg('moveIn.leftSchedule', { name: quote(schedule.name), why: next ? 'closed' : 'ended' }));
    return [];
  });
}

function rulesOf(book: SourceBook, plan: MovePlan, planner: PotPlanner, leftOut: Message[]): SourceRule[] {
  const rules = book.rules
    .flatMap((rule) => {
      const pot = planner.potOf(rule.category);
      return plannedRule(rule, plan.pots[pot ?? -1]?.isArchived ? undefined : pot) ?? [];
    })
    .slice(0, MAX_RULES);
  if (rules.length < book.rules.length)
    leftOut.push(msg('moveIn.leftIdleRules', { count: book.rules.length - rules.length, max: MAX_RULES }));
  return rules;
}
