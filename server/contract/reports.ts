import { z } from 'zod';
import { balancePointSchema } from './book.js';
import { dateField, END_BEFORE_START, endsAfterStart, inUrl } from './fields.js';
import { MAX_PAGE_SIZE } from './limits.js';
import { kindFilterSchema } from './log.js';
import { fieldError, messageSchema } from './message-schema.js';
import { missingRateFields } from './rates.js';

const figureFilterSchema = z.object({
  accountId: z.int().optional(),
  realAccountId: z.int().optional(),
  from: dateField.optional(),
  to: dateField.optional(),
  kind: z.array(kindFilterSchema).optional(),
  withoutCapital: z.boolean().optional(),
  payee: z.string().optional(),
  tag: z.string().optional(),
});
export type FigureFilter = z.infer<typeof figureFilterSchema>;

const figureSchema = z
  .object({
    amount: z.int(),
    filter: figureFilterSchema.describe(
      'The query for `/api/entries` that lists the rows behind it. They sum to the amount, or for money going out, to its opposite. Transfers sum to 0 in the whole book.',
    ),
  })
  .meta({ id: 'Figure' });
export type Figure = z.infer<typeof figureSchema>;

const CAPITAL = 'Paid into loans and assets, which is no spending and leaves net worth as it is.';

const periodSchema = z.object({ from: dateField, to: dateField });
/** A stretch of days, with both ends included. */
export type Period = z.infer<typeof periodSchema>;

const reportSchema = periodSchema.extend(missingRateFields);

export const reportQuerySchema = z
  .strictObject({
    from: dateField.optional().describe('By default, the date of the first transaction.'),
    to: dateField.optional().describe('By default, today.'),
  })
  .refine(endsAfterStart, END_BEFORE_START);
export type ReportQuery = z.infer<typeof reportQuerySchema>;

const movementFields = {
  change: figureSchema.describe('Without opening balances.'),
  balance: figureSchema.describe('At the end.'),
};

export const netWorthReportSchema = reportSchema
  .extend({
    ...movementFields,
    income: figureSchema,
    spending: figureSchema,
    valuation: figureSchema.describe(
      'New values of assets. The change is income, less spending, plus this and `rateChange`.',
    ),
    rateChange: z.int().describe('What exchange rates alone did, which no row shows.'),
    opening: figureSchema.describe('The opening balances of accounts that were added in the period.'),
    points: z.array(balancePointSchema).describe('By day, week or month, whichever suits a graph.'),
    months: z.array(periodSchema.extend(movementFields)),
    realAccounts: z.array(
      z.object({
        id: z.int(),
        name: z.string(),
        currency: z.string(),
        ownBalance: z.int().describe("In its own currency. The figures are in the book's."),
        ...movementFields,
      }),
    ),
  })
  .meta({ id: 'NetWorthReport' });
export type NetWorthReport = z.infer<typeof netWorthReportSchema>;

const cashFlowSchema = periodSchema.extend({
  income: figureSchema,
  spending: figureSchema.describe('Expenses less refunds.'),
  net: figureSchema.describe('Income less spending.'),
  capital: figureSchema.describe(CAPITAL),
});
export type CashFlow = z.infer<typeof cashFlowSchema>;

export const incomeReportSchema = cashFlowSchema
  .extend({ ...missingRateFields, months: z.array(cashFlowSchema) })
  .meta({ id: 'IncomeReport' });
export type IncomeReport = z.infer<typeof incomeReportSchema>;

const spendingGroupingSchema = z.enum(['pot', 'payee', 'tag'], fieldError('field.grouping'));
export type SpendingGrouping = z.infer<typeof spendingGroupingSchema>;

export const spendingQuerySchema = reportQuerySchema.safeExtend({
  by: spendingGroupingSchema.default('pot'),
  limit: inUrl(z.int().min(1).max(MAX_PAGE_SIZE)).optional().describe('By default, all.'),
});
export type SpendingQuery = z.infer<typeof spendingQuerySchema>;

const comparisonFields = {
  spending: figureSchema,
  previousSpending: figureSchema.nullable(),
};

export const spendingReportSchema = reportSchema
  .extend({
    by: spendingGroupingSchema,
    previous: periodSchema.nullable().describe('The period before. Null if the calendar has none.'),
    ...comparisonFields,
    capital: figureSchema.describe(CAPITAL),
    items: z
      .array(
        z.object({
          name: z.string().nullable().describe('Null for no payee or no tag.'),
          ...comparisonFields,
        }),
      )
      .describe('Largest first. A transaction with several tags counts under each.'),
    hasMore: z.boolean().describe('Whether `limit` left some out.'),
  })
  .meta({ id: 'SpendingReport' });
export type SpendingReport = z.infer<typeof spendingReportSchema>;

const potMonthSchema = z.object({
  putIn: figureSchema.describe('Income and transfers in, less transfers out.'),
  spent: figureSchema.describe('Expenses less refunds, and what the pot paid into loans and assets.'),
  capital: figureSchema.optional().describe('The part of `spent` that went into loans and assets, if any.'),
  left: figureSchema,
});

export const potsReportSchema = periodSchema
  .extend({
    months: z.array(periodSchema),
    pots: z.array(
      z.object({
        id: z.int(),
        name: z.string(),
        potGroup: z.string().nullable(),
        currency: z.string().describe('That of its figures.'),
        months: z.array(potMonthSchema).describe("One for each of the report's months."),
      }),
    ),
  })
  .meta({ id: 'PotsReport' });
export type PotsReport = z.infer<typeof potsReportSchema>;

const flowNodeSchema = z.object({
  id: z.string(),
  kind: z.enum([
    'income',
    'withdrawal',
    'pool',
    'reserves',
    'refunds',
    'account',
    'spending',
    'capital',
    'kept',
  ]),
  name: z.string(),
  message: messageSchema.nullable().describe("Null where the name is a payee's or an account's."),
  figure: figureSchema.nullable().describe('All that passes through. Null where no one filter lists it.'),
});
export type FlowNode = z.infer<typeof flowNodeSchema>;

const flowLinkSchema = z.object({ sourceId: z.string(), targetId: z.string(), figure: figureSchema });
export type FlowLink = z.infer<typeof flowLinkSchema>;

export const flowReportSchema = cashFlowSchema
  .extend({
    ...missingRateFields,
    nodes: z.array(flowNodeSchema),
    links: z.array(flowLinkSchema).describe('They form no circle, and all that enters a node leaves it.'),
  })
  .meta({ id: 'FlowReport' });
export type FlowReport = z.infer<typeof flowReportSchema>;
