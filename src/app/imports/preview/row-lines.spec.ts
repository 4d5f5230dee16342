import type { RowAction, RowPreview } from '@contract/imports';
import { ROW, words } from '../testing/samples';
import { actionsFor, explain, passes, rowLines } from './row-lines';

function line(suggested: RowAction, kind?: 'imported' | 'transaction', choice?: RowAction) {
  const counterpart = kind ? { kind, date: '2026-02-28', text: 'Bread' } : null;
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

  it('can be matched only to something that is not imported yet', () => {
    expect(actionsFor(line('add', 'transaction')).map(({ action }) => action)).toEqual([
      'add',
      'match',
      'skip',
    ]);
    expect(actionsFor(line('skip', 'imported')).map(({ action }) => action)).toEqual(['add', 'skip']);
    expect(line('add', undefined, 'match').action).toBe('add');
  });

  it('stays among the rows to check once it is checked', () => {
    expect(passes('offered', line('add', 'transaction', 'match'))).toBeTrue();
    expect(passes('offered', line('match', 'transaction', 'add'))).toBeFalse();
  });
});
