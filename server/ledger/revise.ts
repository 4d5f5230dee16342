import {
  accountCurrency,
  amountCurrency,
  convertedCurrency,
  realAccountCurrency,
} from '../contract/currencies.js';
import { type Money, negate } from '../contract/money.js';
import { forItem } from '../contract/refusal.js';
import type { Convert } from './conversion.js';
import { decide, type Decision } from './decide.js';
import type { Flow } from './flow.js';
import type { Share } from './holdings.js';
import type { Ledger } from './ledger.js';

/**
 * Decides the flows that replace an entry's transactions (`before` is empty for a new entry). Later entries
 * are not replayed, since the user has already made those transfers at the bank. A flow with no
 * `realAccountId` inherits that of the old transaction where it still makes sense.
 */
export function revise(
  ledger: Ledger,
  before: readonly Decision[],
  flows: readonly Flow[],
  convert?: Convert,
): Decision[] {
  const replaced = [...before];
  const kept = flows.map((flow) => {
    const index = replaced.findIndex((old) => isUnchanged(old, flow));
    return index < 0 ? undefined : replaced.splice(index, 1)[0];
  });

  const holdings = ledger.holdings.fork();
  for (const old of replaced) holdings.subtract(old.postings);

  return flows.map((flow, index) => {
    const unchanged = kept[index];
    if (unchanged) return unchanged;
    const sameAccounts = replaced.findIndex((old) => hasSameAccounts(old, flow));
    const [old] = replaced.splice(Math.max(sameAccounts, 0), 1);
    const redo = (): Decision => redecide({ ...ledger, holdings }, old, flow, convert);
    const decision = flows.length > 1 ? forItem('parts', index, redo) : redo();
    holdings.add(decision.postings);
    return decision;
  });
}

function redecide(ledger: Ledger, old: Decision | undefined, flow: Flow, convert?: Convert): Decision {
  if (!old) return decide(ledger, flow, [], convert);
  const realAccountId =
    flow.realAccountId === undefined ? inheritedRealAccount(ledger, old, flow) : flow.realAccountId;
  const onlyAmountChanged = hasSameAccounts(old, flow) && realAccountId === old.realAccountId;
  const placed = { ...flow, realAccountId };
  const { convertedAmount = inheritedConversion(ledger, old, placed) } = flow;
  return decide(ledger, { ...placed, convertedAmount }, onlyAmountChanged ? drawnBy(old) : [], convert);
}

/** The same amount between the same currencies is worth what it was, whatever the rates say by now. */
function inheritedConversion(ledger: Ledger, old: Decision, flow: Flow): Money | undefined {
  const isAlike =
    flow.amount === old.amount &&
    [amountCurrency, convertedCurrency].every(
      (currencyOf) => currencyOf(ledger, flow) === currencyOf(ledger, old),
    );
  return isAlike ? old.convertedAmount : undefined;
}

function inheritedRealAccount(ledger: Ledger, old: Decision, { sourceId, targetId }: Flow): number | null {
  const accountId = sourceId ?? targetId;
  const isPot = accountId !== null && ledger.accounts.get(accountId)?.realAccountId === null;
  const isTransfer = sourceId !== null && targetId !== null;
  const canDraw =
    sourceId === old.sourceId &&
    realAccountCurrency(ledger, old.realAccountId) === accountCurrency(ledger, sourceId);
  return isPot && (!isTransfer || canDraw) ? old.realAccountId : null;
}

function drawnBy(old: Decision): Share[] {
  const isDrawn =
    old.case === 'A' || old.case === 'C' || (old.case === 'F' && old.convertedAmount !== undefined);
  if (!isDrawn) return [];
  return old.postings
    .filter(({ accountId }) => accountId === old.sourceId)
    .map(({ realAccountId, amount }) => ({ realAccountId, amount: negate(amount) }));
}

function isUnchanged(old: Decision, flow: Flow): boolean {
  const { realAccountId = old.realAccountId, convertedAmount = old.convertedAmount } = flow;
  return (
    old.amount === flow.amount &&
    old.convertedAmount === (convertedAmount ?? undefined) &&
    hasSameAccounts(old, flow) &&
    realAccountId === old.realAccountId
  );
}

function hasSameAccounts(a: Flow, b: Flow): boolean {
  return a.sourceId === b.sourceId && a.targetId === b.targetId;
}
