import type { Goal } from '@contract/goals';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { GROCERIES, HOLIDAY } from '../book/testing/sample-book';
import { GoalsCard } from './goals-card';
import { provideGoals } from './state/provide-goals';
import { sampleGoal } from './testing/sample-goal';

describe('GoalsCard', () => {
  async function textWith(goals: Goal[]) {
    const { http, fixture } = renderInBook(GoalsCard, { providers: [provideGoals()] });
    http.expectOne('/api/goals').flush(goals);
    await fixture.whenStable();
    return ngMocks.formatText(fixture);
  }

  it('adds up the needs of all goals, and lists those that save up', async () => {
    const text = await textWith([sampleGoal(GROCERIES), sampleGoal(HOLIDAY, { kind: 'amountByDate' })]);
    expect(text).toContain('€80.00');
    expect(text).toContain('Holiday');
    expect(text).not.toContain('Groceries');
  });

  it('shows nothing without goals', async () => {
    expect(await textWith([])).toBe('');
  });
});
