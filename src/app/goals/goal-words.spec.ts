import { TestBed } from '@angular/core/testing';
import type { Goal } from '@contract/goals';
import { setUpBook } from '../book/testing/book-harness';
import { GoalWords } from './goal-words';
import { sampleGoal } from './testing/sample-goal';

describe('GoalWords', () => {
  const june = { from: '2026-06-01', to: '2026-06-30' };
  const cases: [Partial<Goal>, string][] = [
    [{}, '€100.00 each month | Needs €40.00'],
    [{ kind: 'refill', status: 'funded' }, 'Refill up to €100.00 | Funded'],
    [{ kind: 'amount', status: 'reached' }, 'Save €100.00 | Reached'],
    [{ kind: 'amount', status: 'saving', pace: 0 }, 'Save €100.00 | €40.00 to go | Not growing at present'],
    [
      { kind: 'amount', status: 'saving', pace: 0, progress: 0 },
      'Save €100.00 | €100.00 to go | Nothing put in yet',
    ],
    [
      { kind: 'amountByDate', date: '2026-06-02', reachedIn: june },
      'Save €100.00 by Jun 2, 2026 | Needs €40.00 | Reached in Jun 2026 at €50.00 a month',
    ],
    [
      { kind: 'amountByDate', date: '2026-05-31', reachedIn: june },
      'Save €100.00 by May 31, 2026 | Needs €40.00 | Late: reached in Jun 2026 at €50.00 a month',
    ],
    [
      { kind: 'amount', status: 'saving', reachedIn: { from: '2026-02-25', to: '2026-03-24' } },
      'Save €100.00 | €40.00 to go | Reached in Mar 2026 at €50.00 a month',
    ],
  ];
  for (const [facts, expected] of cases) {
    it(`says "${expected}"`, () => {
      setUpBook();
      const [words, goal] = [TestBed.inject(GoalWords), sampleGoal(1, facts)];
      const said = [words.terms(goal), words.badge(goal).text, words.outlook(goal)];
      expect(said.filter(Boolean).join(' | ')).toBe(expected);
    });
  }

  it('says what is left of a pot, or by how much it is overspent', () => {
    setUpBook();
    const words = TestBed.inject(GoalWords);
    expect([177_66, -18_40].map((balance) => words.remainder(balance))).toEqual([
      '€177.66 left',
      '€18.40 overspent',
    ]);
  });
});
