import { TestBed } from '@angular/core/testing';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { setUpBook } from '../book/testing/book-harness';
import { CHECKING, FUN, HOLIDAY, OLD_POT, sampleAccount } from '../book/testing/sample-book';
import { GoalPanel } from './goal-panel';
import { GoalViewActions } from './state/goals-actions';
import { loadGoals } from './state/goals-effects';
import { goalsFeature } from './state/goals-state';
import { sampleGoal } from './testing/sample-goal';

describe('GoalPanel', () => {
  async function render(accountId: number) {
    const { http, actions } = setUpBook([provideState(goalsFeature), provideEffects({ loadGoals })]);
    const fixture = TestBed.createComponent(GoalPanel);
    fixture.componentRef.setInput('account', sampleAccount(accountId));
    http.expectOne('/api/goals').flush([sampleGoal(HOLIDAY)]);
    await fixture.whenStable();
    return { panel: fixture.nativeElement as HTMLElement, actions };
  }

  it("shows a pot's progress, and edits its goal", async () => {
    const { panel, actions } = await render(HOLIDAY);
    expect(panel.querySelector('progress')?.value).toBe(0.6);
    panel.querySelector('button')?.click();
    expect(actions).toContain(
      GoalViewActions.editRequested({ pot: sampleAccount(HOLIDAY), goal: sampleGoal(HOLIDAY) }),
    );
  });

  it('offers a goal to a pot without one', async () => {
    expect((await render(FUN)).panel.textContent).toContain('Set a goal');
  });

  for (const id of [CHECKING, OLD_POT]) {
    it(`shows nothing for ${sampleAccount(id).name}`, async () => {
      expect((await render(id)).panel.textContent).toBe('');
    });
  }
});
