import { amountCurrency, convertedCurrency, crossesCurrencies } from '../../contract/currencies.js';
import type { IsoDate } from '../../contract/dates.js';
import type { Part } from '../../contract/entries.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { type Convert, isExchange } from '../../ledger/conversion.js';
import { homeOf } from '../../ledger/draw.js';
import type { Flow } from '../../ledger/flow.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';

/** Converts at the rates of a day, or refuses and names the rate that is missing. */
export function convertOn({ rates }: RatedLedger, date: IsoDate): Convert {
  return (amount, from, to) => {
    const converted = rates.convert(amount, from, to, date);
    if (converted !== null) return converted;
    const [missingRate = { currency: from, date }] = rates.missing([from, to], date);
    throw Refusal.ofField('rate_required', 'convertedAmount', msg('rate.missingForAmount', missingRate), {
      missingRate,
    });
  };
}

/** A flow with its converted amount, if it needs one and the day has a rate. */
export function withConvertedAmount<Given extends Part>(
  ledger: RatedLedger,
  flow: Given,
  date: IsoDate,
): Given {
  if (!crossesCurrencies(ledger, flow) || (flow.convertedAmount ?? null) !== null) return flow;
  const [from, to] = [amountCurrency(ledger, flow), convertedCurrency(ledger, flow)];
  const convertedAmount = ledger.rates.convert(flow.amount, from, to, date);
  return convertedAmount === null ? flow : { ...flow, convertedAmount };
}

/** Spells out each part that asks for it: an exchange into the pot's bank, and a move from there into the pot. */
export function withExchanges(
  ledger: RatedLedger,
  parts: readonly Part[],
  date: IsoDate,
  before: readonly Flow[] = [],
): Part[] {
  return parts.flatMap((part) => {
    const pot = part.withExchange && part.sourceId ? ledger.accounts.get(part.targetId ?? 0) : undefined;
    if (pot?.realAccountId !== null || !crossesCurrencies(ledger, part)) return [part];
    // An edit keeps the bank that the money went to.
    const earlierMove = before.some(isExchange)
      ? before.find(({ targetId }) => targetId === pot.id)
      : undefined;
    const accountId = earlierMove?.sourceId ?? homeOf(ledger, pot).accountId;
    const convertedAmount =
      part.convertedAmount ??
      convertOn(ledger, date)(part.amount, amountCurrency(ledger, part), convertedCurrency(ledger, part));
    return [
      { ...part, targetId: accountId, convertedAmount },
      { amount: convertedAmount, sourceId: accountId, targetId: pot.id },
    ];
  });
}
