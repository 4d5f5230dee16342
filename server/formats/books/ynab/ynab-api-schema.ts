import { z } from 'zod';
import { flagOrFalse, intOrMissing, intOrZero, listWithout, textOrEmpty } from '../loose-fields.js';

// The fields of YNAB's API that cash reads. Amounts are thousandths.

const partFields = {
  amount: z.int(),
  memo: textOrEmpty,
  payee_id: textOrEmpty,
  category_id: textOrEmpty,
  transfer_account_id: textOrEmpty,
};
const transactionFields = {
  ...partFields,
  id: z.string(),
  account_id: z.string(),
  flag_color: textOrEmpty,
  flag_name: textOrEmpty,
};

export const ynabBudgetSchema = z.object({
  currency_format: z.object({ iso_code: textOrEmpty }).nullish(),
  accounts: listWithout('deleted', {
    id: z.string(),
    name: z.string(),
    type: textOrEmpty,
    on_budget: z.boolean().default(true),
    closed: flagOrFalse,
    balance: intOrMissing,
    note: textOrEmpty,
  }),
  payees: listWithout('deleted', { id: z.string(), name: textOrEmpty, transfer_account_id: textOrEmpty }),
  category_groups: listWithout('deleted', { id: z.string(), name: z.string(), hidden: flagOrFalse }),
  categories: listWithout('deleted', {
    id: z.string(),
    category_group_id: textOrEmpty,
    original_category_group_id: textOrEmpty,
    name: z.string(),
    hidden: flagOrFalse,
    note: textOrEmpty,
    goal_type: textOrEmpty,
    goal_target: intOrZero,
    goal_target_month: textOrEmpty,
    goal_cadence: intOrZero,
    goal_cadence_frequency: intOrZero,
    goal_needs_whole_amount: flagOrFalse,
  }),
  months: listWithout('deleted', {
    month: z.string(),
    categories: listWithout('deleted', { id: z.string(), budgeted: intOrZero, balance: intOrMissing }),
  }),
  transactions: listWithout('deleted', { ...transactionFields, date: z.string(), cleared: textOrEmpty }),
  subtransactions: listWithout('deleted', { ...partFields, transaction_id: z.string() }),
  scheduled_transactions: listWithout('deleted', {
    ...transactionFields,
    date_next: z.string(),
    frequency: textOrEmpty,
  }),
  scheduled_subtransactions: listWithout('deleted', { ...partFields, scheduled_transaction_id: z.string() }),
});
export type YnabBudget = z.output<typeof ynabBudgetSchema>;
export type YnabPart = z.output<z.ZodObject<typeof partFields>>;
export type YnabTransaction = z.output<z.ZodObject<typeof transactionFields>>;

const budgetSchema = z.looseObject({
  accounts: z.array(z.unknown()),
  transactions: z.array(z.unknown()),
  months: z.array(z.unknown()),
});

/** The budget within an answer of the API, which has wrapped it in several ways. */
export function ynabBudgetIn(json: unknown): object | undefined {
  const { data = json } = json as { data?: unknown };
  const { budget, plan } = (data ?? {}) as { budget?: unknown; plan?: unknown };
  return budgetSchema.safeParse(budget ?? plan ?? data).data;
}
