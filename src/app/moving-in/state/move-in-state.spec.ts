import { problem } from '../../book/testing/sample-book';
import { MoveInApiActions, MoveInPageActions } from './move-in-actions';
import { moveInFeature } from './move-in-state';

describe('the state of moving in', () => {
  const after = (...actions) => actions.reduce(moveInFeature.reducer, undefined);
  const correct = (correction) => MoveInPageActions.accountCorrected({ correction });

  it('keeps one correction for each account, and drops typed balances with the currency', () => {
    const corrections = [correct({ index: 1, kind: 'card' }), correct({ index: 1, balance: -500 })];
    expect(after(...corrections).choices.accounts).toEqual([{ index: 1, kind: 'card', balance: -500 }]);
    expect(
      after(...corrections, MoveInPageActions.readingCorrected({ choices: { currency: 'JPY' } })).choices,
    ).toEqual({
      currency: 'JPY',
      accounts: [{ index: 1, kind: 'card', balance: undefined }],
    });
  });

  it('never lets the bar fall back, and can be confirmed again after a failure', () => {
    const progressed = (done: number, total: number) =>
      MoveInApiActions.progressed({ progress: { done, total } });
    const moving = [MoveInPageActions.confirmed(), progressed(5, 9), progressed(0, 0)];
    expect(after(...moving).progress).toEqual({ done: 5, total: 9 });
    expect(
      after(...moving, MoveInApiActions.failed({ problem: problem() }), progressed(6, 9)).progress,
    ).toBeNull();
  });
});
