import { occurrenceOn, RENT, scheduleWith } from '../testing/sample-schedules';
import { draftOfEntry, draftOfSchedule, timingPatch, type Timing } from './schedule-draft';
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
