import { realAccountCurrency } from '../contract/currencies.js';
import { type Money, negate, sumAmounts } from '../contract/money.js';
import type { PotShare, Settlement, SettlementDetails } from '../contract/settlements.js';
import { largestFirst } from './draw.js';
import type { Share } from './holdings.js';
import { isCard, type Ledger } from './ledger.js';

/** Some of a pot's money that lies in one real account and belongs in another. */
interface Shift extends PotShare {
  readonly fromRealAccountId: number;
  readonly toRealAccountId: number;
}

/**
 * The bank transfers that would square every pot, one for each pair of real accounts.
 * docs/cards-and-reconciling.md gives the rules.
 */
export function settlementsOf(ledger: Ledger): SettlementDetails[] {
  const owners = ownersOfOpenRealAccounts(ledger);
  const pots = [...ledger.accounts.values()]
    .filter(({ realAccountId }) => realAccountId === null)
    .sort((a, b) => a.id - b.id);
  const shifts = pots.flatMap(({ id }) => {
    const holdings = ledger.holdings.of(id).filter(({ realAccountId }) => owners.has(realAccountId));
    return shiftsWithinPot(ledger, id, holdings);
  });

  const lines = netByPair(shifts);
  const bankIds = [...owners.keys()].filter((id) => ledger.realAccounts.get(id)?.kind === 'bank');
  for (const [cardId, ownerId] of owners) {
    if (!isCard(ledger, cardId)) continue;
    const refunds = pots
      .map(({ id }) => ({ accountId: id, amount: ledger.holdings.amount(id, cardId) }))
      .filter(({ amount }) => amount > 0);
    const payments = lines
      .filter(({ toRealAccountId }) => toRealAccountId === cardId)
      .sort((a, b) => b.amount - a.amount || a.fromRealAccountId - b.fromRealAccountId);
    const firstBankId = bankIds.find(
      (id) => realAccountCurrency(ledger, id) === realAccountCurrency(ledger, cardId),
    );
    if (payments.length === 0 && refunds.length > 0 && firstBankId !== undefined) {
      const line = emptyLine(firstBankId, cardId);
      lines.push(line);
      payments.push(line);
    }
    lowerByRefunds(payments, refunds);
    lowerByPrepayment(payments, Math.max(ledger.holdings.amount(ownerId, cardId), 0));
  }
  return lines.sort(
    (a, b) => a.fromRealAccountId - b.fromRealAccountId || a.toRealAccountId - b.toRealAccountId,
  );
}

/**
 * The settlements that are worth a transfer. Nobody sends money to a wallet, or from one to a bank, because of which
 * pot has paid. Assigning money to the pot evens that out instead.
 */
export function settlementsToMake(ledger: Ledger): SettlementDetails[] {
  const isWallet = (id: number): boolean => ledger.realAccounts.get(id)?.kind === 'cash';
  return settlementsOf(ledger).filter(
    ({ fromRealAccountId: from, toRealAccountId: to }) =>
      isCard(ledger, to) || !(isWallet(from) || isWallet(to)),
  );
}

/** The settlement between two real accounts. Its amount is negative if the money has to go the other way. */
export function settlementBetween(
  ledger: Ledger,
  { fromRealAccountId, toRealAccountId }: Omit<Settlement, 'amount'>,
): SettlementDetails | undefined {
  return settlementsOf(ledger)
    .flatMap((line) => [line, turnedAround(line)])
    .find((line) => line.fromRealAccountId === fromRealAccountId && line.toRealAccountId === toRealAccountId);
}

/** Each real account that can take a bank transfer, lowest id first, with the id of its connected account. */
function ownersOfOpenRealAccounts(ledger: Ledger): Map<number, number> {
  const pairs = [...ledger.accounts.values()].flatMap(({ id, realAccountId, archived }) =>
    realAccountId === null || archived ? [] : [[realAccountId, id] as const],
  );
  return new Map(pairs.sort(([a], [b]) => a - b));
}

/**
 * Pays the pot's largest debt from its largest holding, until the debts or the money run out. Money on a
 * card pays no debt.
 */
function shiftsWithinPot(ledger: Ledger, accountId: number, holdings: readonly Share[]): Shift[] {
  const debts = holdings
    .filter(({ amount }) => amount < 0)
    .map(({ realAccountId, amount }) => ({ realAccountId, amount: negate(amount) }));
  const funds = holdings
    .filter(({ realAccountId, amount }) => amount > 0 && !isCard(ledger, realAccountId))
    .map((share) => ({ ...share }));

  const shifts: Shift[] = [];
  for (;;) {
    const [debt] = debts.sort(largestFirst);
    const [fund] = funds.sort(largestFirst);
    if (!debt?.amount || !fund?.amount) return shifts;
    const amount = Math.min(debt.amount, fund.amount);
    shifts.push({
      accountId,
      amount,
      fromRealAccountId: fund.realAccountId,
      toRealAccountId: debt.realAccountId,
    });
    debt.amount -= amount;
    fund.amount -= amount;
  }
}

/**
 * Nets the shifts of each pair of real accounts. A pair that nets to 0 runs from the lower id to the higher.
 */
function netByPair(shifts: readonly Shift[]): SettlementDetails[] {
  const lines = new Map<string, SettlementDetails>();
  for (const { accountId, amount, fromRealAccountId: from, toRealAccountId: to } of shifts) {
    const [low, high] = from < to ? [from, to] : [to, from];
    const line = lines.get(`${low} ${high}`) ?? emptyLine(low, high);
    line.pots.push({ accountId, amount: from === low ? amount : negate(amount) });
    lines.set(`${low} ${high}`, line);
  }
  return [...lines.values()].map((line) => {
    const netted = { ...line, amount: sumAmounts(line.pots) };
    return netted.amount < 0 ? turnedAround(netted) : netted;
  });
}

/** The same settlement, seen from its other real account. */
function turnedAround(line: SettlementDetails): SettlementDetails {
  return {
    fromRealAccountId: line.toRealAccountId,
    toRealAccountId: line.fromRealAccountId,
    amount: negate(line.amount),
    pots: line.pots.map(({ accountId, amount }) => ({ accountId, amount: negate(amount) })),
    prepaid: negate(line.prepaid),
  };
}

/**
 * `payments` is largest first. If a refund exceeds all payments, the surplus is added to the pot's share of
 * the largest payment, so that the pot ends with nothing on the card.
 */
function lowerByRefunds(payments: readonly SettlementDetails[], refunds: readonly PotShare[]): void {
  for (const { accountId, amount } of refunds) {
    const parts = lower(payments, amount);
    const surplus = amount - parts.reduce((sum, part) => sum + part, 0);
    payments.forEach((line, index) => {
      const share = (parts[index] ?? 0) + (index === 0 ? surplus : 0);
      if (share > 0) line.pots.push({ accountId, amount: negate(share) });
    });
  }
}

function lowerByPrepayment(payments: readonly SettlementDetails[], prepaid: Money): void {
  const parts = lower(payments, prepaid);
  payments.forEach((line, index) => (line.prepaid = parts[index] ?? 0));
}

/** Takes a credit off the payments in order, and returns how much came off each payment. */
function lower(payments: readonly SettlementDetails[], credit: Money): Money[] {
  let left = credit;
  return payments.map((line) => {
    const part = Math.min(line.amount, left);
    line.amount -= part;
    left -= part;
    return part;
  });
}

function emptyLine(fromRealAccountId: number, toRealAccountId: number): SettlementDetails {
  return { fromRealAccountId, toRealAccountId, amount: 0, pots: [], prepaid: 0 };
}
