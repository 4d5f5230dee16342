import type { IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { NewTemplate, Template } from '../../contract/schedules.js';
import { sumOf } from '../../contract/statistics.js';
import { truncate } from '../../contract/text.js';
import { effectOn } from '../../ledger/entry.js';
import { allowedChange } from '../../ledger/guards.js';
import type { Ledger } from '../../ledger/ledger.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { type DecidedPart, decideDraft, withExchanges } from '../transactions/index.js';

const MAX_TITLE_LENGTH = 60;

/**
 * Holds a request against the ledger's rules. An income or expense keeps the real account that it would
 * use today, since the same bank will pay the bill on a day when the pot is empty.
 */
export function checkedTemplate(ledger: RatedLedger, request: NewTemplate, today: IsoDate): Template {
  const { description = '', payee = null, parts, amount = 0, ...flow } = request;
  try {
    const given = withExchanges(ledger, parts ?? [{ amount, ...flow }], today);
    const decided = decideDraft(ledger, { date: today, parts: given }, null);
    allowedChange(ledger, null, { transactions: decided });
    // Only an amount that the user gave is fixed. Otherwise each occurrence takes the rate of its day.
    const transactions = decided.map((part, index) => ({
      ...part,
      convertedAmount: given[index]?.convertedAmount ?? undefined,
    }));
    return templateOf(ledger, { description, payee: payee === '' ? null : payee, transactions });
  } catch (error) {
    throw error instanceof Refusal ? withinTransaction(error) : error;
  }
}

export function templateOf(
  ledger: Ledger,
  entry: Omit<Template, 'parts'> & { readonly transactions: readonly DecidedPart[] },
): Template {
  const parts = entry.transactions.map(
    ({ amount, convertedAmount, sourceId, targetId, realAccountId, kind, note }) => {
      const isPot = ledger.accounts.get(sourceId ?? targetId ?? 0)?.realAccountId === null;
      return {
        amount,
        ...(convertedAmount !== undefined && { convertedAmount }),
        sourceId,
        targetId,
        realAccountId: isPot ? realAccountId : null,
        refund: kind === 'refund',
        description: note,
      };
    },
  );
  return { description: entry.description, payee: entry.payee, parts };
}

/** What the history calls a schedule. */
export function titleOf({ payee, description }: Template): string {
  return truncate(payee ?? description, MAX_TITLE_LENGTH).trim();
}

function withinTransaction({ code, reason, facts }: Refusal): Refusal {
  const errors = facts.errors?.map((error) => ({ ...error, field: `transaction.${error.field}` }));
  return new Refusal(code, reason, { ...facts, ...(errors && { errors }) });
}

/** What it adds to the book. A transfer adds nothing. */
export function netOf({ parts }: Template): Money {
  return sumOf(parts.map((part) => effectOn(null, part)));
}
