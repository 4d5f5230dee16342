import { msg } from '@contract/message';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { problem } from '../book/testing/sample-book';
import { FactTable } from '../transactions';
import { LOCALE } from '../ui/format/locale';
import { Icon } from '../ui/icon';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { ChangeItem } from './change-item';

const CHANGE = {
  id: 7,
  at: '2026-03-15T10:00:00Z',
  kind: 'edit',
  author: null,
  reverted: false,
  recordCount: 3,
  summary: 'Recorded an expense of €1,234.50: Bike',
  message: msg('history.entryRecorded', {
    kind: 'expense',
    amount: { amount: 1234_50, currency: 'EUR' },
    title: 'Bike',
  }),
};

describe('ChangeItem', () => {
  function render(change = {}, rest = {}) {
    const outputs = { revert: jasmine.createSpy(), recordsWanted: jasmine.createSpy() };
    const { fixture } = renderInBook(ChangeItem, {
      inputs: { change: { ...CHANGE, ...change }, records: undefined, ...outputs, ...rest },
      mocks: [FactTable, Icon],
      providers: [{ provide: LOCALE, useValue: 'de-DE' }],
    });
    return { fixture, ...outputs };
  }

  it('words a message as the reader does, for a screen reader too', () => {
    render({ author: 'Ada' });
    expect(textsOf('.what')).toEqual(['Recorded an expense of 1.234,50 €: Bike by Ada']);
    expect(ngMocks.find('.ghost').attributes['aria-label']).toMatch(
      /^Undo: Recorded an expense of 1\.234,50/,
    );
  });

  it('shows the summary of an old change that has no message', () => {
    render({ message: null });
    expect(textsOf('.what')).toEqual([CHANGE.summary]);
  });

  it('offers to redo an undo', () => {
    const { revert } = render({ kind: 'undo' });
    expect(textsOf('.badge')).toEqual(['Undo']);
    clickButton('Redo');
    expect(revert).toHaveBeenCalledOnceWith(7);
  });

  it('does not offer to undo a change twice', () => {
    render({ reverted: true });
    expect(textsOf('.undone, .ghost')).toEqual(['Undone']);
  });

  it('offers to undo the later change that is in the way', () => {
    const { revert } = render({}, { problem: problem('stale_version', { changeId: 9 }) });
    clickButton('Undo that');
    expect(revert).toHaveBeenCalledOnceWith(9);
  });

  it('asks for its records when it unfolds, and for the rest on request', () => {
    const { fixture, recordsWanted } = render();
    ngMocks.click('.summary');
    expect(recordsWanted).toHaveBeenCalledOnceWith(0);

    const before = { id: 9, name: 'Bike', realAccountId: null };
    fixture.componentInstance.records = [{ type: 'account', id: 9, before, after: null }];
    fixture.detectChanges();
    expect(textsOf('h3')).toEqual(['Pot deleted: Bike']);
    expect(ngMocks.input(ngMocks.find(FactTable), 'before')).toEqual(
      jasmine.objectContaining({ Name: 'Bike' }),
    );
    clickButton('Show more (2 left)');
    ngMocks.click('.summary');
    expect(textsOf('h3')).toEqual([]);
    expect(recordsWanted.calls.allArgs()).toEqual([[0], [1]]);
  });
});
