import { occurrenceOn, RENT, scheduleWith } from '../testing/sample-schedules';
import { patternsFrom } from './day-patterns';
import { draftOfEntry, draftOfSchedule, type Timing, timingPatch } from './schedule-draft';
import { createTimingForm, laterDays, timingOf } from './timing-form';

describe('the draft of a schedule', () => {
  const february = draftOfSchedule(scheduleWith(occurrenceOn('2026-02-28')));

  it('starts from the next date, and keeps the 31st through a short month', () => {
    expect([february.start, february.every]).toEqual(['2026-02-28', { unit: 'month', count: 1, day: 31 }]);
  });

  it('repeats an entry from the first such day that is still to come', () => {
    const startAfter = (date: string) => draftOfEntry({ date, ...RENT }, '2026-03-15').start;
    expect(['2025-11-20', '2026-02-15', '2026-03-15', '2026-05-01'].map(startAfter)).toEqual([
      '2026-03-20',
      '2026-03-15',
      '2026-04-15',
      '2026-06-01',
    ]);
  });

  it('sends the dates only if they were changed', () => {
    const form = createTimingForm(february);
    const patch = () => timingPatch(february, timingOf(form) as Timing);
    expect(patch()).toEqual({ end: null, weekend: 'keep', automatic: false });

    form.patchValue({ start: '2026-03-03' });
    expect([patch().start, patch().every]).toEqual(['2026-03-03', { unit: 'month', count: 1 }]);
  });

  it('takes the weekday from the date, as the nth or the last of its month', () => {
    const form = createTimingForm(february);
    const everyFrom = (start, pattern) => {
      form.patchValue({ start, pattern });
      return timingOf(form).every;
    };
    const monthly = { unit: 'month', count: 1 } as const;
    expect(everyFrom('2026-03-24', 'nthWeekday')).toEqual({ ...monthly, weekday: 2, nth: 4 });
    expect(everyFrom('2026-03-27', 'lastWeekday')).toEqual({ ...monthly, weekday: 5, nth: -1 });
    expect(everyFrom('2026-03-24', 'lastWeekday')).toEqual(monthly);
    expect(patternsFrom('2026-03-30', 'year')).toEqual(['date', 'lastWeekday']);
  });

  it('keeps both days of twice a month, whichever comes next', () => {
    const every = { unit: 'month', count: 1, days: [15, 31] };
    for (const next of ['2026-02-15', '2026-02-28']) {
      const draft = draftOfSchedule(scheduleWith(occurrenceOn(next), { every } as never));
      expect(timingOf(createTimingForm(draft)).every).toEqual(every as never);
      expect(timingPatch(draft, timingOf(createTimingForm(draft))).every).toBeUndefined();
    }
  });

  it('has no timing with a count of zero, unless it happens once', () => {
    const form = createTimingForm(february);
    form.patchValue({ count: 0, end: '2026-12-31' });
    expect(timingOf(form)).toBeNull();
    form.patchValue({ unit: 'once' });
    expect(timingOf(form)).toEqual(jasmine.objectContaining({ every: null, end: null }));
  });

  it('asks about longer months only on the last day of a short one', () => {
    expect(laterDays('2026-02-28', 'month')).toEqual([29, 30, 31]);
    expect(laterDays('2026-02-28', 'year')).toEqual([29]);
    expect(laterDays('2026-04-30', 'year')).toEqual([]);
    expect(laterDays('2028-02-28', 'month')).toEqual([]);
    expect(laterDays('2026-04-30', 'week')).toEqual([]);
  });
});
