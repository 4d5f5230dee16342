import type { GoalTerms } from '../../contract/goals.js';
import { goalProgress, type PotFacts } from './goal-progress.js';

const standing = (goal: GoalTerms, pot: Partial<PotFacts>, monthStartDay = 1) =>
  goalProgress(
    goal,
    { balance: 0, putIn: 0, spent: 0, pace: 0, ...pot },
    { today: '2026-03-15', monthStartDay },
  );

const monthly: GoalTerms = { kind: 'monthly', amount: 100 };
const refill: GoalTerms = { kind: 'refill', amount: 400 };
const amount: GoalTerms = { kind: 'amount', amount: 1000 };
const by = (date: string): GoalTerms => ({ kind: 'amountByDate', amount: 1000, date });

describe('where a goal stands on 15 March', () => {
  // prettier-ignore
  const cases: [string, GoalTerms, Partial<PotFacts>, string, progress: number, needed: number][] = [
    ['monthly, whatever is there', monthly, { balance: 900 }, 'underfunded', 0, 100],
    ['monthly, partly funded', monthly, { balance: 30, putIn: 30 }, 'underfunded', 30, 70],
    ['monthly, funded and spent', monthly, { putIn: 120, spent: 120 }, 'funded', 100, 0],
    ['monthly, with money taken out', monthly, { putIn: -20 }, 'underfunded', 0, 120],
    ['refill, with some left over', refill, { balance: 150 }, 'underfunded', 150, 250],
    ['refill, full and then spent from', refill, { balance: 90, putIn: 250, spent: 310 }, 'funded', 400, 0],
    ['refill, overspent last month', refill, { balance: -50 }, 'underfunded', 0, 450],
    ['refill, helped by a refund', refill, { balance: 180, spent: -30 }, 'underfunded', 180, 220],
    ['an amount, under way', amount, { balance: 250 }, 'saving', 250, 0],
    ['an amount, passed', amount, { balance: 1200 }, 'reached', 1000, 0],
    ['by a date, over four months', by('2026-06-30'), { balance: 200 }, 'underfunded', 200, 200],
    ['by a date, rounded up', by('2026-05-01'), {}, 'underfunded', 0, 334],
    ['by a date, partly funded', by('2026-06-30'), { balance: 250, putIn: 50 }, 'underfunded', 250, 150],
    ['by a date, funded and spent from', by('2026-06-30'), { balance: 300, putIn: 200, spent: 100 }, 'funded', 300, 0],
    ['by a date, in its last month', by('2026-03-20'), { balance: 700 }, 'underfunded', 700, 300],
    ['by a date, spent in its last month', by('2026-03-10'), { balance: 40, spent: 960 }, 'reached', 1000, 0],
    ['by a date that has passed', by('2026-02-28'), { balance: 40 }, 'expired', 40, 0],
  ];
  for (const [name, goal, pot, status, progress, needed] of cases) {
    it(name, () => {
      expect<object>(standing(goal, pot)).toEqual(jasmine.objectContaining({ status, progress, needed }));
    });
  }

  it('counts the paydays that are left', () => {
    expect(standing(by('2026-04-24'), {}, 25).needed).toBe(500);
    expect(standing(by('2026-04-25'), {}, 25).needed).toBe(334);
  });

  // prettier-ignore
  const arrivals: [string, Partial<PotFacts>, string | undefined][] = [
    ['this month, if its usual share suffices', { balance: 900, pace: 100 }, '2026-03-01'],
    ['next month, if this one has had its share', { balance: 900, putIn: 100, pace: 100 }, '2026-04-01'],
    ['after as many months as it takes', { balance: 50, putIn: 50, pace: 100 }, '2026-12-01'],
    ['a month later for one unit more', { balance: 49, putIn: 50, pace: 100 }, '2027-01-01'],
    ['never without growth', { balance: 900, pace: 0 }, undefined],
    ['never beyond the calendar', { balance: -1e12, pace: 1 }, undefined],
  ];
  for (const [name, pot, from] of arrivals) {
    it(`is reached ${name}`, () => expect(standing(amount, pot).reachedIn?.from).toBe(from));
  }
});
