import type { SourceRule } from '../source-book.js';
import { addActualSchedule } from './actual-schedules.js';
import type { ActualData } from './actual-tables.js';
import { type Clause, clausesOf, valueFor } from './clauses.js';

/** Reads the rules. A schedule keeps its terms in a rule too. */
export function readActualRules(data: ActualData): void {
  const schedules = new Map(data.live('schedules').map((schedule) => [schedule.rule, schedule]));
  const nextDates = new Map(data.live('schedules_next_date').map((row) => [row.schedule_id, row]));
  for (const rule of data.live('rules')) {
    const [conditions, actions] = [clausesOf(rule.conditions), clausesOf(rule.actions)];
    const schedule = schedules.get(rule.id);
    if (schedule && !schedule.completed)
      addActualSchedule({ schedule, next: nextDates.get(schedule.id), conditions, actions }, data);
    if (actions.some(({ op }) => op === 'link-schedule')) continue;

    const alternatives =
      rule.conditions_op === 'or' ? conditions.map((condition) => [condition]) : [conditions];
    const found = alternatives.map((each) => rulesOf(each, actions, data));
    if (found.length === 0 || found.some((rules) => rules.length === 0)) data.book.count('leftRules');
    else data.book.rules.push(...found.flat());
  }
}

/** None if cash has no rule that does the same. A condition with several values gives a rule for each. */
function rulesOf(conditions: readonly Clause[], actions: readonly Clause[], data: ActualData): SourceRule[] {
  const setTo = (field: string): string => String(valueFor(field, actions));
  const [payee, category] = [data.payee(setTo('description')), data.category(setTo('category'))];
  const isPlain = actions.every(
    ({ op, field }) => op === 'set' && (field === 'description' || field === 'category'),
  );
  const [subject, another] = conditions.filter(({ field }) => field !== 'amount');
  const limits = conditions
    .filter(({ field }) => field === 'amount')
    .map((condition) => limitsOf(condition, data));
  const isFit = isPlain && payee.account === undefined && !another && !limits.includes(null);
  if (!isFit || !subject || !['is', 'contains', 'oneOf'].includes(subject.op)) return [];

  const values = [subject.value].flat().map(String);
  const terms = Object.assign({ payee: payee.name || undefined, category }, ...limits) as SourceRule;
  if (subject.field === 'imported_description') return values.map((text) => ({ ...terms, text }));
  if (subject.field !== 'description') return [];
  const names = values.map((id) => data.payee(id).name).filter(Boolean);
  return names.map((name) =>
    limits.length === 0 && !terms.payee ? { payee: name, category } : { ...terms, text: name },
  );
}

/** Actual compares signed amounts, unless the condition is for inflows or outflows alone. */
function limitsOf({ op, value, options }: Clause, data: ActualData): SourceRule | null {
  const { num1 = value, num2 = value } = (value ?? {}) as { num1?: unknown; num2?: unknown };
  if (typeof num1 !== 'number' || typeof num2 !== 'number') return null;
  const sign = options?.outflow ? -1 : 1;
  const [a, b] = [data.money(Math.min(num1, num2)), data.money(Math.max(num1, num2))];
  const floor = options?.inflow || options?.outflow ? 0 : -Infinity;
  const ranges: Record<string, [number, number]> = {
    is: [a, b],
    isbetween: [a, b],
    gt: [a + 1, Infinity],
    gte: [a, Infinity],
    lt: [floor, a - 1],
    lte: [floor, a],
  };
  const [low, high] = (ranges[op] ?? []).map((limit) => sign * limit).sort((x, y) => x - y);
  if (low === undefined || high === undefined || (low < 0 && high > 0)) return null;
  const [minAmount = 0, most = 0] = (low < 0 ? [high, low] : [low, high]).map(Math.abs);
  return { direction: low < 0 ? 'out' : 'in', minAmount, maxAmount: most === Infinity ? null : most };
}
