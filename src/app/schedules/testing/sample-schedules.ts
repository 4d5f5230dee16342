import type { Occurrence, Schedule, Template } from '@contract/schedules';
import { CHECKING } from '../../book/testing/sample-book';

export function templateOf(description: string, ...parts: Partial<Template['parts'][number]>[]): Template {
  const blank = {
    amount: 0,
    sourceId: null,
    targetId: null,
    realAccountId: null,
    refund: false,
    description: '',
  };
  return { description, payee: null, parts: parts.map((part) => ({ ...blank, ...part })) };
}

export const RENT = templateOf('Rent', { amount: 900_00, sourceId: CHECKING });

export function occurrenceOn(date: string, rest: Partial<Occurrence> = {}): Occurrence {
  const marks = { automatic: false, changed: false, skipped: false, obstacle: null };
  return { scheduleId: 1, date, scheduledOn: date, transaction: RENT, ...marks, ...rest };
}

export function scheduleWith(next: Occurrence | null, rest: Partial<Schedule> = {}): Schedule {
  return {
    id: next?.scheduleId ?? 1,
    transaction: next?.transaction ?? RENT,
    start: '2026-01-31',
    every: { unit: 'month', count: 1 },
    end: null,
    weekend: 'keep',
    automatic: false,
    version: 1,
    next,
    ...rest,
  };
}
