import { Store } from '@ngrx/store';
import { MockBuilder, MockRender, ngMocks } from 'ng-mocks';
import { ImportPageActions } from '../state/import-actions';
import { MappingEditor } from './mapping-editor';

describe('MappingEditor', () => {
  it('opens when it is needed, and moves a role that only one column can have', async () => {
    const dispatch = jasmine.createSpy('dispatch');
    await MockBuilder(MappingEditor).provide({ provide: Store, useValue: { dispatch } });
    MockRender(MappingEditor, {
      table: {
        headings: ['Booked', 'Valued', ''],
        sampleRows: [],
        mapping: { columns: ['date', 'ignore', 'ignore'] },
      },
      layout: { format: 'xlsx', corrections: {}, mapping: {} },
      isNeeded: true,
    });
    expect(ngMocks.find('details').nativeElement.open).toBeTrue();

    const selects = ngMocks.findAll('th select').map(({ nativeElement }) => nativeElement);
    for (const [column, role] of [
      [1, 'date'],
      [2, 'amount'],
    ] as const) {
      selects[column].value = role;
      selects[column].dispatchEvent(new Event('change'));
    }
    expect(dispatch.calls.mostRecent().args).toEqual([
      ImportPageActions.mappingCorrected({ change: { columns: ['ignore', 'date', 'amount'] } }),
    ]);
  });
});
