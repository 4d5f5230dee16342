import { BookActions, WriteActions } from '../../book/book-actions';
import { setUpBook } from '../../book/testing/book-harness';
import { openForm } from '../../book/testing/open-form';
import { FUN, GROCERIES, HOLIDAY, problem, sampleAccount } from '../../book/testing/sample-book';
import { sampleGoal } from '../testing/sample-goal';
import { GoalFormActions, GoalViewActions } from './goals-actions';
import { selectNeeds, selectPotGoals } from './goals-selectors';
import { provideGoals } from './provide-goals';

describe('the state of goals', () => {
  it("lists goals in the pots' order, with what they need", () => {
    const { store, http } = setUpBook([provideGoals()]);
    store.dispatch(GoalViewActions.opened());
    http.expectOne('/api/goals').flush([sampleGoal(GROCERIES), sampleGoal(HOLIDAY, { needed: 0 })]);
    expect(
      store
        .selectSignal(selectPotGoals)()
        .map(({ pot }) => pot.id),
    ).toEqual([HOLIDAY, GROCERIES]);
    expect(store.selectSignal(selectNeeds)()).toEqual([{ amount: 40_00, currency: 'EUR' }]);
  });

  it('reads again after a change, but only while goals are shown', () => {
    const { store, http } = setUpBook([provideGoals()]);
    store.dispatch(GoalViewActions.opened());
    store.dispatch(BookActions.changed());
    store.dispatch(GoalViewActions.closed());
    store.dispatch(BookActions.changed());
    expect(http.match('/api/goals').length).toBe(2);
  });

  it('announces a refusal that no form is left to show', () => {
    const { http, actions } = setUpBook([provideGoals()]);
    const { submission, close } = openForm();
    submission.send(GoalFormActions.goalRemoved({ pot: sampleAccount(FUN) }));
    close();
    expect(submission.isSaving()).toBeTrue();
    http
      .expectOne(`/api/accounts/${FUN}/goal`)
      .flush(problem('not_found'), { status: 404, statusText: 'No' });
    expect(submission.isSaving()).toBeFalse();
    expect(actions).toContain(WriteActions.failed({ problem: problem('not_found') }));
  });
});
