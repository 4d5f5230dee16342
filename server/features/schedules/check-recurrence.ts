import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { isScheduledOn, LAST_FIRST_DAY, type Recurrence } from '../../contract/recurrence.js';
import { Refusal } from '../../contract/refusal.js';

/** Refuses dates that contradict each other, naming the field. */
export function checkRecurrence(recurrence: Recurrence): void {
  const { start, every, end } = recurrence;
  if (end !== null && end < start) refuse('end', msg('field.endBeforeStart'));
  if (!every) return;

  if ((every.weekday === undefined) !== (every.nth === undefined))
    refuse(every.nth === undefined ? 'every.nth' : 'every.weekday', msg('schedule.weekdayAndNth'));
  const [pattern, another] = (['day', 'days', 'weekday'] as const).filter(
    (name) => every[name] !== undefined,
  );
  if (!pattern) return;
  if (another) refuse(`every.${another}`, msg('schedule.onePattern'));

  const field = `every.${pattern}`;
  if (every.unit === 'day' || every.unit === 'week') refuse(field, msg('schedule.dayNeedsMonths'));
  const [first = 0, second = 1] = every.days ?? [];
  if (first >= second || first > LAST_FIRST_DAY)
    refuse(field, msg('schedule.twoDays', { latest: LAST_FIRST_DAY }));
  if (!isScheduledOn(recurrence, start)) refuse(field, msg('schedule.startOffDay'));
}

function refuse(field: string, message: Message): never {
  throw Refusal.ofField('invalid_field', field, message);
}
