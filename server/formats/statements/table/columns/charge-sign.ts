import { msg } from '../../../../contract/message.js';
import type { Message } from '../../../../contract/messages/formats.js';
import type { Money } from '../../../../contract/money.js';
import type { ChargeSign } from '../../../../contract/statements.js';
import type { Question, ReadingContext } from '../../reading.js';
import { CARD_CREDIT, CARD_PAYMENT } from '../cell-words.js';

/** This many rows without a minus look suspicious. Fewer may well all be income. */
const SUSPICIOUS_RUN = 5;
const CLEAR_MAJORITY = 3;
const MAX_TEXTS_READ = 500;

const CHOICES = {
  negative: { label: msg('file.positivesComeIn'), mapping: { charges: 'negative' } },
  positive: { label: msg('file.positivesGoOut'), mapping: { charges: 'positive' } },
} satisfies Record<ChargeSign, Question['choices'][number]>;

export interface SignedRow {
  readonly amount: Money;
  readonly description: string;
}

/**
 * Tells which sign money going out has, in a single column of amounts. `lead` is positive if the file's balances
 * move with the amounts, and negative if they move against them.
 */
export function chooseChargeSign(
  rows: readonly SignedRow[],
  lead: number,
  reading: ReadingContext,
): ChargeSign {
  if (reading.mapping.charges) return reading.mapping.charges;
  const positives = rows.filter(({ amount }) => amount > 0).length;
  const negatives = rows.filter(({ amount }) => amount < 0).length;
  if (positives + negatives === 0) return 'negative';
  const commoner = positives > negatives ? 'positive' : 'negative';
  const ask = (why: Message, guess: ChargeSign): ChargeSign => {
    const choices =
      guess === 'positive' ? [CHOICES.positive, CHOICES.negative] : [CHOICES.negative, CHOICES.positive];
    reading.ask({ topic: 'charges', why, choices });
    return guess;
  };

  // A card's balance may show a debt as positive or as negative, so it cannot tell the sign of charges.
  if (reading.options.card) {
    const payments = signOf(rows, CARD_PAYMENT);
    if (payments !== 0) return payments < 0 ? 'positive' : 'negative';
    const [more, fewer] = [Math.max(positives, negatives), Math.min(positives, negatives)];
    const hasMajority = more >= CLEAR_MAJORITY * fewer;
    if (hasMajority && more >= SUSPICIOUS_RUN) return commoner;
    const credits = signOf(rows, CARD_CREDIT);
    if (credits !== 0) return credits < 0 ? 'positive' : 'negative';
    if (hasMajority && commoner === 'positive') reading.warn(msg('file.positivesAreCharges'));
    if (hasMajority) return commoner;
    return ask(msg('file.cardSignUnknown'), commoner);
  }

  if (commoner === 'negative') return 'negative';
  if (signOf(rows, CARD_PAYMENT) < 0) return ask(msg('file.looksLikeCard'), 'positive');
  if (lead !== 0) return lead > 0 ? 'negative' : 'positive';
  if (negatives > 0) return 'negative';
  if (positives >= SUSPICIOUS_RUN) return ask(msg('file.directionUnknown'), 'negative');
  reading.warn(msg('file.allIncoming'));
  return 'negative';
}

export function signOf(rows: readonly SignedRow[], words: typeof CARD_PAYMENT): number {
  const worded = rows.slice(0, MAX_TEXTS_READ).filter(({ description }) => words.occursIn(description));
  return worded.reduce((sum, { amount }) => sum + Math.sign(amount), 0);
}
