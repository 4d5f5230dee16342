export { GoalPanel } from './goal-panel';
export { GoalsCard } from './goals-card';
export { provideGoals } from './state/provide-goals';
