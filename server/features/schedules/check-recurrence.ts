import { isScheduledOn, type Recurrence } from '../../contract/recurrence.js';
import { Refusal } from '../../contract/refusal.js';

/** The latest first day of "twice a month" that stays apart from the second in February. */
const LAST_FIRST_DAY = 27;

/** Refuses dates that contradict each other, naming the field. */
export function checkRecurrence(recurrence: Recurrence): void {
  const { start, every, end } = recurrence;
  if (end !== null && end < start) refuse('end', 'The end is before the start.');
  if (!every) return;

  if ((every.weekday === undefined) !== (every.nth === undefined))
    refuse(every.nth === undefined ? 'every.nth' : 'every.weekday', 'Give weekday and nth together.');
  const [pattern, another] = (['day', 'days', 'weekday'] as const).filter(
    (name) => every[name] !== undefined,
  );
  if (!pattern) return;
  if (another) refuse(`every.${another}`, 'Give only one of day, days and weekday.');

  const field = `every.${pattern}`;
  if (every.unit === 'day' || every.unit === 'week')
    refuse(field, 'Only months and years take a day of the month.');
  const [first = 0, second = 1] = every.days ?? [];
  if (first >= second || first > LAST_FIRST_DAY)
    refuse(field, `Give two different days, the earlier first and no later than the ${LAST_FIRST_DAY}th.`);
  if (!isScheduledOn(recurrence, start)) refuse(field, 'The start does not fall on this day of the month.');
}

function refuse(field: string, message: string): never {
  throw Refusal.ofField('invalid_field', field, message);
}
