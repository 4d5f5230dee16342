import { ngMocks } from 'ng-mocks';
import { renderDialog } from '../../book/testing/render-in-book';
import { GROCERIES, REAL_CARD } from '../../book/testing/sample-book';
import { ScheduleFormActions } from '../state/schedules-actions';
import { occurrenceOn, RENT, templateOf } from '../testing/sample-schedules';
import { OccurrenceDialog } from './occurrence-dialog';

describe('OccurrenceDialog', () => {
  async function save(typed: Record<string, string>, transaction = RENT) {
    const { actions, dialog, fixture } = renderDialog(
      OccurrenceDialog,
      occurrenceOn('2026-04-01', { transaction }),
    );
    await fixture.whenStable();
    for (const [field, value] of Object.entries(typed)) ngMocks.change(`${field} input`, value);
    ngMocks.find('form').nativeElement.requestSubmit();
    const sent: any = actions.find(({ type }) => type === ScheduleFormActions.occurrenceChanged.type);
    return { patch: sent?.patch, dialog };
  }

  const BOX = templateOf('Box', { amount: 30_00, sourceId: GROCERIES, realAccountId: REAL_CARD });
  for (const transaction of [RENT, BOX]) {
    it(`moves the date of ${transaction.description}, and leaves the rest to the schedule`, async () => {
      const { patch } = await save({ 'cash-date-field': '4/3/2026' }, transaction);
      expect(patch).toEqual({ date: '2026-04-03' });
    });
  }

  it('changes the amount, and leaves the date to the schedule', async () => {
    const { patch } = await save({ 'cash-amount-field': '950' });
    expect(Object.keys(patch)).toEqual(['transaction']);
    expect(patch.transaction.parts[0].amount).toBe(950_00);
  });

  it('only closes when nothing differs', async () => {
    const { patch, dialog } = await save({});
    expect(patch).toBeUndefined();
    expect(dialog.close).toHaveBeenCalled();
  });
});
