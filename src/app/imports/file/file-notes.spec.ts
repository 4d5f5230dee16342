import { msg } from '@contract/message';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../../book/testing/render-in-book';
import { LOCALE } from '../../ui/format/locale';
import { clickButton, textsOf } from '../../ui/testing/rendering';
import { ImportPageActions } from '../state/import-actions';
import { file } from '../testing/samples';
import { FileNotes } from './file-notes';

describe('FileNotes', () => {
  const render = (notes = {}) =>
    renderInBook(FileNotes, {
      inputs: { file: file(notes), acceptsUnreadable: false },
      providers: [{ provide: LOCALE, useValue: 'de-DE' }],
    });

  it('shows nothing for a file that leaves nothing open', () => {
    expect(ngMocks.formatText(render().fixture)).toBe('');
  });

  it('offers the readings of a date as the reader writes it, and applies the chosen one', () => {
    const choice = (order, date) => ({
      label: order,
      message: msg('file.dateOrder', { order, date }),
      mapping: { dateOrder: order },
    });
    const choices = [choice('dmy', '2026-03-01'), choice('mdy', '2026-01-03')];
    const message = msg('file.whichDateOrder', { example: '01/03/26' });
    const { actions } = render({ questions: [{ why: 'Which?', message, choices }] });
    expect(ngMocks.find('[role=group]').attributes['aria-label']).toContain('dates such as 01/03/26');
    const labels = textsOf('button');
    expect(labels).toEqual([
      jasmine.stringContaining('1. März 2026'),
      jasmine.stringContaining('3. Jan. 2026'),
    ]);
    clickButton(labels[1]);
    expect(actions).toEqual([ImportPageActions.mappingCorrected({ change: choices[1].mapping })]);
  });

  it('points to the columns where a question has no choices', () => {
    render({ questions: [{ why: 'No columns.', choices: [] }] });
    expect(textsOf('p')).toEqual(['No columns. Say below what each column holds.']);
  });

  it('lists the rows that cannot be read, and lets the user go on without them or not', () => {
    const { actions } = render({ unreadable: [{ line: 4, reason: '', message: msg('file.noDate') }] });
    expect(textsOf('strong, li')).toEqual(['1 row cannot be read', 'Line 4: It has no date.']);
    const box = ngMocks.find('input').nativeElement;
    box.click();
    box.click();
    expect(actions).toEqual(
      [true, false].map((isAccepted) => ImportPageActions.unreadableRowsAccepted({ isAccepted })),
    );
  });

  it('words each warning by its own message, or in English where that is unknown', () => {
    const euros = (amount) => ({ amount, currency: 'EUR' });
    const balances = { account: null, opening: euros(1000_00), reached: euros(5), closing: euros(0) };
    render({
      warnings: ['Something new.', 'From €1,000.00 to €0.05.'],
      warningMessages: [{ key: 'new', values: {} }, msg('file.balancesDiffer', balances)],
    });
    expect(textsOf('.callout')).toEqual(['Something new.', jasmine.stringMatching(/1\.000,00.*0,05/)]);
  });
});
