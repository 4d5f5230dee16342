import { z } from 'zod';
import {
  amountField,
  currencyField,
  dateField,
  dayOfMonthField,
  idField,
  nameField,
  signedAmountField,
} from './fields.js';
import { MAX_ACCOUNTS } from './limits.js';
import { loanSchema } from './loans.js';
import { fieldError } from './message-schema.js';

const realAccountKindSchema = z.enum(['bank', 'card', 'cash', 'loan', 'asset']);
export type RealAccountKind = z.infer<typeof realAccountKindSchema>;

const cardTermsSchema = z.object({
  statementDay: dayOfMonthField.nullable().describe("The day on which a card's statement closes."),
  dueDay: dayOfMonthField.nullable().describe('The day on which a card is paid.'),
  fixedPayment: amountField
    .min(1, fieldError('field.aboveZero'))
    .nullable()
    .describe('What a card is paid each month. Null pays it in full.'),
});
export type CardTerms = z.infer<typeof cardTermsSchema>;

export const realAccountSchema = z
  .object({
    id: z.int(),
    name: z.string(),
    kind: realAccountKindSchema,
    currency: z.string(),
    balance: z.int(),
    accountId: z.int().nullable(),
    holdings: z.array(z.object({ accountId: z.int(), amount: z.int() })),
    ...cardTermsSchema.shape,
    loan: loanSchema.nullable(),
  })
  .meta({ id: 'RealAccount' });
export type RealAccount = z.infer<typeof realAccountSchema>;

export const newRealAccountSchema = z.strictObject({
  name: nameField,
  kind: realAccountKindSchema.default('bank'),
  currency: currencyField.optional().describe("By default, the book's."),
  openingBalance: signedAmountField.default(0),
  openingDate: dateField.optional().describe('By default, today.'),
  ...cardTermsSchema.partial().shape,
});
export type NewRealAccount = z.input<typeof newRealAccountSchema>;

const newCurrencyField = currencyField.describe('Only while it has no transaction, goal or schedule.');

export const realAccountPatchSchema = z
  .strictObject({
    name: nameField,
    kind: realAccountKindSchema,
    currency: newCurrencyField,
    ...cardTermsSchema.shape,
  })
  .partial();
export type RealAccountPatch = z.infer<typeof realAccountPatchSchema>;

export const accountSchema = z
  .object({
    id: z.int(),
    name: z.string(),
    realAccountId: z.int().nullable(),
    currency: z.string(),
    balance: z.int(),
    archived: z.boolean(),
    potGroup: z.string().nullable().describe('The heading under which a pot is listed.'),
    position: z.int().describe("The account's place in the user's order, lowest first."),
    holdings: z.array(z.object({ realAccountId: z.int(), amount: z.int() })),
  })
  .meta({ id: 'Account' });
export type Account = z.infer<typeof accountSchema>;

export const newAccountSchema = z.strictObject({
  name: nameField,
  potGroup: nameField.nullish(),
  currency: currencyField.optional().describe("By default, the book's."),
});
export type NewAccount = z.infer<typeof newAccountSchema>;

export const accountPatchSchema = z
  .strictObject({
    name: nameField,
    archived: z.boolean(),
    realAccountId: idField
      .nullable()
      .describe('Connects the account to a real account, or with null disconnects it.'),
    potGroup: nameField.nullable(),
    currency: newCurrencyField,
  })
  .partial();
export type AccountPatch = z.infer<typeof accountPatchSchema>;

export const accountOrderSchema = z.strictObject({
  accounts: z
    .array(z.strictObject({ id: idField, potGroup: nameField.nullish() }))
    .max(MAX_ACCOUNTS)
    .describe('These accounts trade places to stand in this order; the others stay where they are.'),
});
export type AccountOrder = z.infer<typeof accountOrderSchema>;

export const closingSchema = z.strictObject({
  targetId: idField
    .optional()
    .describe('The account that takes over what is left, and the schedules. Not needed where nothing is.'),
  date: dateField.optional().describe('By default, today.'),
});
export type Closing = z.infer<typeof closingSchema>;

export const closingPlanSchema = z.object({
  isEmpty: z.boolean().describe('Whether it can be archived with nothing to move.'),
  targetIds: z.array(z.int()).describe('The accounts that may take over.'),
  schedules: z
    .array(z.object({ id: z.int(), title: z.string() }))
    .describe('The unfinished schedules that use it.'),
});
export type ClosingPlan = z.infer<typeof closingPlanSchema>;

export const newValuationSchema = z.strictObject({
  value: signedAmountField.describe('What the asset is worth today.'),
});
