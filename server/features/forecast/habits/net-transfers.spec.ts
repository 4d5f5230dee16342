import { withTransfersNetted } from './net-transfers.js';

describe('netting the usual transfers', () => {
  it('keeps what each holding gains or loses, with fewer paces', () => {
    const ledger = { realAccounts: new Map([[2, { kind: 'loan' }]]) } as never;
    const side = (accountId: number, realAccountId = 1) => ({ accountId, realAccountId });
    const [spending, instalment] = [
      { from: side(1), perDay: 9 },
      { from: side(1), to: side(4, 2), perDay: 2 },
    ];
    const circle = [
      [1, 2, 5],
      [2, 3, 5],
      [3, 1, 1.5],
    ].map(([from, to, perDay]) => ({ from: side(from), to: side(to), perDay }));
    expect(withTransfersNetted(ledger, [spending, instalment, ...circle])).toEqual([
      spending,
      instalment,
      { from: side(1), to: side(3), perDay: 3.5 },
    ]);
  });
});
