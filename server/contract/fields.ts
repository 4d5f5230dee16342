import { z } from 'zod';
import { isIsoDate } from './dates.js';
import {
  MAX_AMOUNT,
  MAX_BALANCE,
  MAX_DESCRIPTION_LENGTH,
  MAX_NAME_LENGTH,
  MAX_PAYEE_LENGTH,
} from './limits.js';
import { fieldError } from './message-schema.js';
import { isCurrency } from './money.js';

const WHOLE_MINOR_UNITS = fieldError('field.minorUnits');
const TOO_LARGE = fieldError('field.amountTooLarge');

export const idField = z.int(fieldError('field.id')).min(1, fieldError('field.idTooSmall'));

export const amountField = z
  .int(WHOLE_MINOR_UNITS)
  .min(0, fieldError('field.negativeAmount'))
  .max(MAX_AMOUNT, TOO_LARGE);
export const signedAmountField = z
  .int(WHOLE_MINOR_UNITS)
  .min(-MAX_AMOUNT, TOO_LARGE)
  .max(MAX_AMOUNT, TOO_LARGE);
export const balanceField = z.int(WHOLE_MINOR_UNITS).min(-MAX_BALANCE, TOO_LARGE).max(MAX_BALANCE, TOO_LARGE);

const CURRENCY_CODE = fieldError('field.currency');
export const currencyField = z.string(CURRENCY_CODE).refine(isCurrency, CURRENCY_CODE);

const REAL_DATE = fieldError('field.date');
export const dateField = z.string(REAL_DATE).refine(isIsoDate, REAL_DATE).meta({ format: 'date' });

const DAY_RANGE = fieldError('field.dayOfMonth');
export const dayOfMonthField = z.int(DAY_RANGE).min(1, DAY_RANGE).max(31, DAY_RANGE);

/** Text that both databases store unchanged, which rules out NUL and halves of a character. */
export function textField(maxLength: number): z.ZodString {
  // The limit counts characters as people and the databases do, so an emoji is one.
  const fits = (text: string): boolean =>
    text.length <= maxLength || (text.length <= 2 * maxLength && Array.from(text).length <= maxLength);
  return z
    .string(fieldError('field.text'))
    .refine(fits, fieldError('field.tooLong', { max: maxLength }))
    .refine(
      (text) => !text.includes('\0') && !/\p{Surrogate}/u.test(text),
      fieldError('field.unreadableCharacter'),
    )
    .meta({ maxLength });
}

export const nameField = textField(MAX_NAME_LENGTH).trim().min(1, fieldError('field.name'));
export const descriptionField = textField(MAX_DESCRIPTION_LENGTH);
export const payeeField = textField(MAX_PAYEE_LENGTH).trim();

/** A whole number in a URL, where it arrives as text. */
export function inUrl(schema: z.ZodType<number>): z.ZodType<number> {
  return z.preprocess(
    (text) => (typeof text === 'string' && /^-?\d+$/.test(text) ? Number(text) : text),
    schema,
  );
}

export const flagInUrl = z.stringbool({
  truthy: ['true'],
  falsy: ['false'],
  error: fieldError('field.flag'),
});

export function endsAfterStart({ from, to }: { from?: string; to?: string }): boolean {
  return from === undefined || to === undefined || from <= to;
}
export const END_BEFORE_START = { path: ['to'], error: fieldError('field.endBeforeStart') };

export const countSchema = z.object({ count: z.int() });
export type Count = z.infer<typeof countSchema>;
