import { TestBed } from '@angular/core/testing';
import type { Goal } from '@contract/goals';
import { setUpBook } from '../book/testing/book-harness';
import { GROCERIES, HOLIDAY } from '../book/testing/sample-book';
import { GoalsCard } from './goals-card';
import { provideGoals } from './state/provide-goals';
import { sampleGoal } from './testing/sample-goal';

describe('GoalsCard', () => {
  async function textWith(goals: Goal[]) {
    const { http } = setUpBook([provideGoals()]);
    const fixture = TestBed.createComponent(GoalsCard);
    http.expectOne('/api/goals').flush(goals);
    await fixture.whenStable();
    return (fixture.nativeElement as HTMLElement).textContent;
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
