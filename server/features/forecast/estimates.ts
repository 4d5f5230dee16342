import type { Goal } from '../../contract/goals.js';
import type { Habits } from './habits/habits.js';

/** What is only likely: the funding that goals call for, and what the household usually does. */
export interface Estimates {
  readonly habits: Habits;
  readonly goals: readonly Goal[];
  readonly monthStartDay: number;
}
