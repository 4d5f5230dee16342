import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { endOfMonth, isMonthName } from '../../../contract/dates.js';
import type { GoalKind, GoalTerms } from '../../../contract/goals.js';
import { MAX_AMOUNT } from '../../../contract/limits.js';
import { parseJson } from '../../../contract/text.js';
import type { BookBuilder } from '../book-builder.js';

const templatesSchema = z.array(
  z.looseObject({
    type: z.string(),
    amount: z.number().nullish(),
    monthly: z.number().nullish(),
    month: z.string().nullish(),
    limit: z.looseObject({ amount: z.number() }).nullish(),
    period: z.unknown().optional(),
  }),
);
type Template = z.output<typeof templatesSchema>[number];

const MAX_UNITS = MAX_AMOUNT / 1000;
const NOTE_LINE = /^[-\s]*#(template(?:-\d+)?|goal) +(.*?) *$/gim;
const NOTE_TERMS = /^(?:\p{Sc}?([\d.]+))? ?(?:up to \p{Sc}?([\d.]+)|by (\d{4}-\d\d)(?: .*)?)?$/iu;

/** A category's goal, from its note, or else from the templates that Actual has stored for it. */
export function actualGoal(stored: string, note: string, book: BookBuilder): GoalTerms | undefined {
  const written = [...note.matchAll(NOTE_LINE)].map(([, mark = '', terms = '']) => templateOf(mark, terms));
  const templates = written.length > 0 ? written : (templatesSchema.safeParse(parseJson(stored)).data ?? []);
  const goal = templates.map((template) => goalOf(template, book)).find(Boolean);
  book.count('leftGoals', templates.length - Number(goal !== undefined));
  return goal;
}

function templateOf(mark: string, terms: string): Template {
  const [, figures, limit, month] = NOTE_TERMS.exec(terms) ?? [];
  const amount = figures === undefined ? undefined : Number(figures);
  if (mark.toLowerCase() === 'goal') return { type: 'goal', amount };
  if (month !== undefined) return { type: 'by', amount, month };
  return { type: 'simple', monthly: amount, limit: limit === undefined ? null : { amount: Number(limit) } };
}

/** A template's amounts are in whole units. */
function goalOf(
  { type, amount, monthly, month, limit, period }: Template,
  book: BookBuilder,
): GoalTerms | undefined {
  const terms = (kind: GoalKind, units: number | null | undefined): GoalTerms | undefined =>
    units && units >= 0.5 && units < MAX_UNITS
      ? { kind, amount: book.decimal(units.toFixed(4), 'goal_def') }
      : undefined;
  if (type === 'goal') return terms('amount', amount);
  if (type === 'simple') return terms('monthly', monthly) ?? terms('refill', limit?.amount);
  if (type === 'periodic' && isDeepStrictEqual(period, { period: 'month', amount: 1 }))
    return terms('monthly', amount);
  const dated =
    (type === 'by' || type === 'spend') && isMonthName(month ?? '')
      ? terms('amountByDate', amount)
      : undefined;
  return dated && { ...dated, date: endOfMonth(`${month ?? ''}-01`) };
}
