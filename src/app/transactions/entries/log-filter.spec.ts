import { fromParams, type LogQuery, toParams } from './log-filter';

describe('The filter in a URL', () => {
  it('carries every field there and back', () => {
    const filter: Required<LogQuery> = {
      accountId: 3,
      realAccountId: 4,
      from: '2026-01-01',
      to: '2026-02-01',
      q: 'café & co',
      kind: ['expense', 'refund'],
      payee: '',
      tag: 'trip',
      minAmount: 0,
      maxAmount: 500,
      needsReview: false,
      state: 'cleared',
    };
    expect(toParams(filter)['kind']).toBe('expense,refund');
    expect(fromParams(toParams(filter))).toEqual(filter);
  });

  it('leaves out what makes no sense, and what is not its own', () => {
    const params = {
      accountId: 'x',
      from: '2026-02-30',
      kind: 'constructor',
      state: 'lost',
      q: ['a', 'b'],
      entry: '4',
    };
    expect(fromParams(params)).toEqual({});
  });
});
