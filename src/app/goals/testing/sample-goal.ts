import type { Goal } from '@contract/goals';

export function sampleGoal(accountId: number, rest: Partial<Goal> = {}): Goal {
  return {
    accountId,
    kind: 'monthly',
    amount: 100_00,
    date: null,
    status: 'underfunded',
    progress: 60_00,
    needed: 40_00,
    pace: 50_00,
    reachedIn: null,
    ...rest,
  };
}
