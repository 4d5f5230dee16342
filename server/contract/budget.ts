import { z } from 'zod';
import { amountField, dateField, idField, signedAmountField } from './fields.js';
import { goalSchema } from './goals.js';
import { MAX_ACCOUNTS } from './limits.js';
import { fieldError } from './message-schema.js';

const budgetGoalSchema = goalSchema.pick({
  kind: true,
  amount: true,
  date: true,
  status: true,
  progress: true,
  needed: true,
});
export type BudgetGoal = z.infer<typeof budgetGoalSchema>;

const budgetPotSchema = z.object({
  accountId: z.int(),
  carried: z.int().describe('What was available at the end of the month before.'),
  assigned: z.int().describe('Transfers and income into the pot, less transfers out.'),
  spent: z.int().describe('Expenses less refunds, and what the pot paid into loans and assets.'),
  available: z.int().describe('`carried + assigned − spent`.'),
  goal: budgetGoalSchema.nullable().describe('How the goal stands in this month.'),
});
export type BudgetPot = z.infer<typeof budgetPotSchema>;

const freeMoneySchema = z.object({
  leftToAssign: z
    .int()
    .describe('The free money in bank accounts and wallets. It is the same for every month.'),
  uncoveredDebt: z.int().describe('What cards owe beyond the money that pots have for them.'),
});
export type FreeMoney = z.infer<typeof freeMoneySchema>;

export const budgetSchema = z
  .object({
    month: z.string().describe('`YYYY-MM`: the calendar month in which it begins.'),
    from: dateField,
    to: dateField,
    ...freeMoneySchema.shape,
    otherCurrencies: z
      .array(freeMoneySchema.extend({ currency: z.string() }))
      .describe("The same for each currency but the book's. A pot's figures are in its own currency."),
    pots: z
      .array(budgetPotSchema)
      .describe("In the user's order. An archived pot shows in the months in which it was used."),
  })
  .meta({ id: 'Budget' });
export type Budget = z.infer<typeof budgetSchema>;

export const assignmentSchema = z.strictObject({
  assigned: signedAmountField.describe("The month's new total."),
});

export const budgetMoveSchema = z.strictObject({
  sourceId: idField.nullable().describe('A pot, or null for the money that is left to assign.'),
  targetId: idField.nullable(),
  amount: amountField.min(1, fieldError('field.aboveZero')),
});
export type BudgetMove = z.infer<typeof budgetMoveSchema>;

export const budgetFillSchema = z.strictObject({
  by: z
    .enum(['goals', 'lastMonth', 'average', 'overspending'], fieldError('field.fillMethod'))
    .describe('`average` is what the pot spent in a month, over the three months before.'),
  accountIds: z.array(idField).max(MAX_ACCOUNTS).optional().describe('By default, every open pot.'),
});
export type BudgetFill = z.infer<typeof budgetFillSchema>;

export const fillOutcomeSchema = z
  .object({
    changes: z
      .array(z.object({ accountId: z.int(), amount: z.int() }))
      .describe('What each pot gets, or gives back.'),
    unfunded: z.int().describe('What is left out, since the free money is used up or needed for bills.'),
    otherCurrencies: z
      .array(z.object({ currency: z.string(), unfunded: z.int() }))
      .describe("The same for each currency but the book's."),
  })
  .meta({ id: 'FillOutcome' });
export type FillOutcome = z.infer<typeof fillOutcomeSchema>;
