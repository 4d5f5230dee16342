import { msg } from '../../../contract/message.js';
import type { DecimalMark } from '../../../contract/statements.js';
import { quote, type ReadingContext } from '../reading.js';
import { isDoubtful, type WrittenAmount } from './amounts.js';

const THOUSANDTHS = 3;

/** Settles what the mark in an amount such as 1,234 means, from the file's other amounts. */
export function chooseDecimalMark(
  amounts: Iterable<WrittenAmount | null>,
  currency: string | null,
  reading: ReadingContext,
): DecimalMark {
  if (reading.mapping.decimalMark) return reading.mapping.decimalMark;
  const votes = { '.': 0, ',': 0 };
  let doubtful: string | undefined;
  let fitsCents = true;
  let hasWhole = false;
  for (const amount of amounts) {
    if (amount?.mark) votes[amount.mark] += 1;
    hasWhole ||= /^[1-9]\d{0,2}$/.test(amount?.figures ?? '');
    if (!amount || !isDoubtful(amount)) continue;
    doubtful ??= amount.figures;
    fitsCents &&= amount.figures.endsWith('0');
  }
  const commoner = votes[','] > votes['.'] ? ',' : '.';
  if (doubtful === undefined || (votes['.'] === 0) !== (votes[','] === 0)) return commoner;

  const [written, other] = doubtful.includes('.') ? (['.', ','] as const) : ([',', '.'] as const);
  const digits = reading.digits(currency);
  const isCurrencyKnown = (currency ?? reading.options.currency) !== undefined;
  // A bank that writes 500 without decimals does not write 3 as 3.000.
  const isAllWhole = hasWhole && votes['.'] + votes[','] === 0;
  if (digits === THOUSANDTHS && written === '.') return written;
  if (digits === 0 || (digits < THOUSANDTHS && isCurrencyKnown && (!fitsCents || isAllWhole))) return other;

  const asThousands = {
    label: msg('file.asThousands', { digits: doubtful.replace(written, '') }),
    mapping: { decimalMark: other },
  };
  const asFraction = {
    label: msg('file.asFraction', { limit: parseInt(doubtful) + 1 }),
    mapping: { decimalMark: written },
  };
  const isFraction = votes[written] > votes[other] || digits >= THOUSANDTHS;
  reading.ask({
    topic: 'decimalMark',
    why: msg('file.whichDecimalMark', { example: quote(doubtful) }),
    choices: isFraction ? [asFraction, asThousands] : [asThousands, asFraction],
  });
  return isFraction ? written : other;
}
