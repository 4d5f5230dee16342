import { TestBed } from '@angular/core/testing';
import { msg } from '@contract/message';
import { LOCALE } from './locale';
import { MessageFormat } from './message-format';

describe('MessageFormat', () => {
  const formatIn = (locale) => {
    TestBed.configureTestingModule({ providers: [{ provide: LOCALE, useValue: locale }] });
    const messages = TestBed.inject(MessageFormat);
    return (message, english = '') => messages.format(message, english).replaceAll('\u00a0', ' ');
  };
  const euros = (amount) => ({ amount, currency: 'EUR' });

  it('writes amounts, dates and counts as the reader does, and leaves the user’s text alone', () => {
    const format = formatIn('de-DE');
    expect([
      format(
        msg('history.entryRecorded', { kind: 'expense', amount: euros(123_450), title: 'Gift of €5.00' }),
      ),
      format(msg('history.reconciled', { name: 'Giro', balance: euros(-50), date: '2026-03-01' })),
      format(msg('history.batchRecorded', { count: 1200 })),
    ]).toEqual([
      'Recorded an expense of 1.234,50 €: Gift of €5.00',
      'Reconciled Giro to -0,50 € on 1. März 2026',
      'Recorded 1.200 transactions',
    ]);
  });

  it('does so in a message within a message, in the currency that the amount had', () => {
    const change = msg('history.entryDeleted', {
      kind: 'split',
      amount: { amount: 1500, currency: 'JPY' },
      title: '',
    });
    expect(formatIn('de-DE')(msg('undo.blocked', { change, isUndo: false, author: null }))).toContain(
      '“Deleted a split of 1.500 ¥”',
    );
  });

  it('writes the amounts of a file that states no currency without a sign', () => {
    const stated = (amount) => ({ amount, currency: '' });
    const balances = { account: null, opening: stated(100_000), reached: stated(5), closing: stated(0) };
    expect(formatIn('de-DE')(msg('file.balancesDiffer', balances))).toContain('from 1.000,00 to 0,05');
  });

  it('shows the English for an old change, and for a key that only a newer server knows', () => {
    const format = formatIn('de-DE');
    expect([format(null, 'Paid €5.00'), format({ key: 'new', values: {} }, 'New')]).toEqual([
      'Paid €5.00',
      'New',
    ]);
  });
});
