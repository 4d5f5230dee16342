// A schedule is a transaction that has yet to happen, once or again and again. Each time is an occurrence.
import { z } from 'zod';
import { newEntrySchema } from './entries.js';
import { dateField, dayOfMonthField, descriptionField, idField, inUrl, payeeField } from './fields.js';
import { limitField } from './log.js';
import { fieldError, messageSchema } from './message-schema.js';
import { missingRateFields } from './rates.js';
import { REFUSAL_CODES } from './refusal-codes.js';
import { flowFields, versionField } from './transactions.js';

const COUNT_RANGE = fieldError('field.intervalCount');
const NTH_RANGE = fieldError('field.nth');
const WEEKDAY_RANGE = fieldError('field.weekday');

const intervalSchema = z
  .strictObject({
    unit: z.enum(['day', 'week', 'month', 'year'], fieldError('field.intervalUnit')),
    count: z.int(COUNT_RANGE).min(1, COUNT_RANGE).max(999, COUNT_RANGE),
    day: dayOfMonthField
      .optional()
      .describe("The day of the month, where the start's month is too short for it. 31 is always the last."),
    days: z
      .array(dayOfMonthField)
      .length(2, fieldError('field.twoDays'))
      .optional()
      .describe('Twice a month: the two days, the earlier first.'),
    weekday: z
      .int(WEEKDAY_RANGE)
      .min(1, WEEKDAY_RANGE)
      .max(7, WEEKDAY_RANGE)
      .optional()
      .describe('With `nth`: Monday is 1, and Sunday 7.'),
    nth: z
      .literal([1, 2, 3, 4, -1], NTH_RANGE)
      .optional()
      .describe('Which such weekday of the month. -1 is the last.'),
  })
  .meta({ id: 'Interval' });
export type Interval = z.infer<typeof intervalSchema>;

const weekendSchema = z
  .enum(['keep', 'before', 'after'], fieldError('field.weekendRule'))
  .describe('Leaves a Saturday or Sunday alone, or takes the Friday before or the Monday after.');
export type WeekendRule = z.infer<typeof weekendSchema>;

// One object and not a union, so that an error can name the very field.
const newTemplateSchema = z
  .strictObject({
    description: descriptionField,
    payee: payeeField.nullable(),
    ...flowFields,
    parts: newEntrySchema.shape.parts,
  })
  .partial()
  .superRefine(({ description, payee, parts, ...flow }, context) => {
    if (!parts && flow.amount === undefined)
      context.addIssue({ code: 'custom', path: ['amount'], message: fieldError('field.amount') });
    for (const name of parts ? Object.keys(flow) : [])
      context.addIssue({ code: 'custom', path: [name], message: fieldError('field.inEachPart') });
  })
  .meta({
    id: 'NewTemplate',
    description: 'A new transaction, or a new entry with `parts`, without its date.',
  });
export type NewTemplate = z.infer<typeof newTemplateSchema>;

const templateSchema = z
  .object({
    description: z.string(),
    payee: z.string().nullable(),
    parts: z.array(
      z.object({
        amount: z.int(),
        convertedAmount: z
          .int()
          .optional()
          .describe('Without it, each occurrence takes the rate of its day.'),
        sourceId: z.int().nullable(),
        targetId: z.int().nullable(),
        realAccountId: z.int().nullable(),
        refund: z.boolean(),
        description: z.string(),
      }),
    ),
  })
  .meta({ id: 'Template', description: 'An entry without its date.' });
export type Template = z.infer<typeof templateSchema>;

export const occurrenceDatesSchema = z.object({
  date: dateField.describe('When it happens, after the weekend rule or a change.'),
  scheduledOn: dateField.describe('Its date by the interval alone, which names it in a URL.'),
});

export const occurrenceSchema = occurrenceDatesSchema
  .extend({
    scheduleId: z.int(),
    transaction: templateSchema,
    automatic: z.boolean().describe('Whether it records itself. One that the user has taken back does not.'),
    changed: z.boolean().describe('Whether it has a date or a transaction of its own.'),
    skipped: z.boolean(),
    obstacle: z
      .object({ code: z.enum(REFUSAL_CODES), detail: z.string(), message: messageSchema })
      .nullable()
      .describe('Why it could not be recorded as the book stands.'),
  })
  .meta({ id: 'Occurrence' });
export type Occurrence = z.infer<typeof occurrenceSchema>;

export const scheduleSchema = z
  .object({
    id: z.int(),
    transaction: templateSchema,
    start: dateField,
    every: intervalSchema.nullable(),
    end: dateField.nullable(),
    weekend: weekendSchema,
    automatic: z.boolean(),
    version: z.int(),
    next: occurrenceSchema.nullable().describe('The earliest open occurrence. Null once there is none.'),
  })
  .meta({ id: 'Schedule' });
export type Schedule = z.infer<typeof scheduleSchema>;

export const newScheduleSchema = z.strictObject({
  transaction: newTemplateSchema,
  start: dateField,
  every: intervalSchema.nullish().describe('Without it, the transaction happens once.'),
  end: dateField.nullish().describe('No occurrence is scheduled after this day.'),
  weekend: weekendSchema.optional(),
  automatic: z
    .boolean()
    .optional()
    .describe('Records each occurrence on its day. By default, true only for what happens once.'),
});
export type NewSchedule = z.infer<typeof newScheduleSchema>;

export const schedulePatchSchema = newScheduleSchema.partial().extend({ version: versionField });
export type SchedulePatch = z.infer<typeof schedulePatchSchema>;

export const horizonQuerySchema = z.strictObject({
  to: dateField.optional().describe('By default, a year from today.'),
});

export const occurrenceQuerySchema = horizonQuerySchema.extend({
  scheduleId: inUrl(idField).optional(),
  limit: limitField,
});

export const occurrencePatchSchema = z
  .strictObject({
    date: dateField.nullable().describe("Null returns to the schedule's date."),
    transaction: newTemplateSchema.nullable().describe("Null returns to the schedule's transaction."),
    skipped: z.boolean(),
  })
  .partial();
export type OccurrencePatch = z.infer<typeof occurrencePatchSchema>;

export const recordingSchema = z
  .strictObject({
    date: dateField.describe("By default the occurrence's date, or today if that is earlier."),
    transaction: newTemplateSchema.describe("By default, the occurrence's."),
  })
  .partial();
export type Recording = z.infer<typeof recordingSchema>;

export const scheduleSuggestionSchema = z
  .object({
    transaction: templateSchema,
    start: dateField.describe('When the next one is to be expected.'),
    every: intervalSchema,
    entryCount: z.int().describe('How many entries in a row have kept to this interval.'),
  })
  .meta({ id: 'ScheduleSuggestion' });
export type ScheduleSuggestion = z.infer<typeof scheduleSuggestionSchema>;

export const calendarMonthSchema = z.object({
  items: z.array(
    occurrenceDatesSchema.extend({
      scheduleId: z.int(),
      transaction: templateSchema.describe('For a recorded one, as the log has it.'),
      state: z.enum(['open', 'skipped', 'recorded']),
      entryId: z.int().nullable(),
    }),
  ),
  ...missingRateFields,
  income: z.int(),
  expenses: z.int().describe('With payments into loans and assets. Both sums leave out what is skipped.'),
});
export type CalendarMonth = z.infer<typeof calendarMonthSchema>;
export type CalendarItem = CalendarMonth['items'][number];
