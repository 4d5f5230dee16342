export { GoalPanel } from './goal-panel';
export { GoalsCard } from './goals-card';
export { provideGoals } from './state/provide-goals';
export { GoalWords } from './goal-words';
export { GoalViewActions } from './state/goals-actions';
export { watchGoals } from './state/provide-goals';
