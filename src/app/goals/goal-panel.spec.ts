import { TestBed } from '@angular/core/testing';
import { MockProvider } from 'ng-mocks';
import { setUpBook } from '../book/testing/book-harness';
import { CHECKING, FUN, HOLIDAY, OLD_POT, sampleAccount } from '../book/testing/sample-book';
import { GoalDialogs } from './dialogs/goal-dialogs';
import { GoalPanel } from './goal-panel';
import { provideGoals } from './state/provide-goals';
import { sampleGoal } from './testing/sample-goal';

describe('GoalPanel', () => {
  async function render(accountId: number) {
    const edit = jasmine.createSpy('edit');
    const { http } = setUpBook([provideGoals(), MockProvider(GoalDialogs, { edit })]);
    const fixture = TestBed.createComponent(GoalPanel);
    fixture.componentRef.setInput('account', sampleAccount(accountId));
    http.expectOne('/api/goals').flush([sampleGoal(HOLIDAY)]);
    await fixture.whenStable();
    return { panel: fixture.nativeElement as HTMLElement, edit };
  }

  it("shows a pot's progress, and edits its goal", async () => {
    const { panel, edit } = await render(HOLIDAY);
    expect(panel.querySelector('progress')?.value).toBe(0.6);
    panel.querySelector('button')?.click();
    expect(edit).toHaveBeenCalledOnceWith(sampleAccount(HOLIDAY), sampleGoal(HOLIDAY));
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
