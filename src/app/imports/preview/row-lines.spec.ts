import type { Counterpart, RowAction, RowPreview } from '@contract/imports';
import { ROW, words } from '../testing/samples';
import { explain, optionsFor, passes, rowLines } from './row-lines';

function line(suggested: RowAction, kind?: Counterpart['kind'], choice?: RowAction, amount = ROW.amount) {
  const counterpart = kind ? { kind, date: '2026-02-28', text: 'Bread', amount } : null;
  const preview: RowPreview = { action: suggested, suggested, counterpart, payee: null, accountId: 3 };
  return rowLines([ROW], [preview], choice ? { 0: choice } : {})[0]!;
}

describe('a row of the preview', () => {
  it('says what would become of it', () => {
    expect(explain(line('add'), words)).toBe('Goes to Account 3');
    expect(explain({ ...line('add'), accountId: 1 }, words)).toBe('No pot yet');
    expect(explain(line('add', 'transaction'), words)).toBe('May be your entry “Bread” of 2026-02-28');
    expect(explain(line('add', 'transaction', 'match'), words)).toBe(
      'Matches your entry “Bread” of 2026-02-28',
    );
    expect(explain(line('skip', 'imported'), words)).toBe('Imported before');
    expect(explain(line('skip', 'imported', 'add'), words)).toBe('Goes to Account 3');
  });

  it('names the amount that differs, what the bank has corrected and what was deleted', () => {
    expect(explain(line('add', 'transaction', undefined, -250), words)).toBe(
      'May be your entry “Bread” of 2026-02-28, €250',
    );
    expect(explain(line('match', 'imported', undefined, -250), words)).toBe(
      'Corrects the imported row “Bread” of 2026-02-28, €250',
    );
    expect(explain(line('skip', 'deleted'), words)).toBe('Deleted earlier');
    expect(explain(line('add', 'transaction', 'add'), words)).toBe('Goes to Account 3');
  });

  it('offers the answers that fit it', () => {
    const labels = (row) => optionsFor(row).map(({ label }) => label);
    expect(labels(line('add', 'transaction'))).toEqual(['Decide later', 'Merge', 'Keep both', 'Leave out']);
    expect(labels(line('skip', 'imported'))).toEqual(['Add as new', 'Already imported']);
    expect(labels(line('skip', 'deleted'))).toEqual(['Add as new', 'Leave out']);
    expect(line('add', undefined, 'match').action).toBe('add');
  });

  it('is undecided until the user answers', () => {
    expect(
      [undefined, 'add', 'match'].map((choice) => line('add', 'occurrence', choice as RowAction).isUndecided),
    ).toEqual([true, false, false]);
  });

  it('stays among the rows to check once it is checked', () => {
    expect(passes('offered', line('add', 'transaction', 'match'))).toBeTrue();
    expect(passes('offered', line('match', 'transaction', 'add'))).toBeFalse();
  });
});
