import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { CHECKING, FUN, HOLIDAY, OLD_POT, sampleAccount } from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { GoalPanel } from './goal-panel';
import { GoalViewActions } from './state/goals-actions';
import { loadGoals } from './state/goals-effects';
import { goalsFeature } from './state/goals-state';
import { sampleGoal } from './testing/sample-goal';

describe('GoalPanel', () => {
  async function render(accountId: number) {
    const { http, actions, fixture } = renderInBook(GoalPanel, {
      inputs: { account: sampleAccount(accountId) },
      mocks: [Icon],
      providers: [provideState(goalsFeature), provideEffects({ loadGoals })],
    });
    http.expectOne('/api/goals').flush([sampleGoal(HOLIDAY)]);
    await fixture.whenStable();
    return { text: ngMocks.formatText(fixture), actions };
  }

  it("shows a pot's progress, and edits its goal", async () => {
    const { actions } = await render(HOLIDAY);
    expect(ngMocks.find('progress').nativeElement.value).toBe(0.6);
    ngMocks.click('button');
    expect(actions).toContain(
      GoalViewActions.editRequested({ pot: sampleAccount(HOLIDAY), goal: sampleGoal(HOLIDAY) }),
    );
  });

  it('offers a goal to a pot without one', async () => {
    expect((await render(FUN)).text).toContain('Set a goal');
  });

  for (const id of [CHECKING, OLD_POT]) {
    it(`shows nothing for ${sampleAccount(id).name}`, async () => {
      expect((await render(id)).text).toBe('');
    });
  }
});
