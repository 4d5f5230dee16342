export { readGoals, refuseUnlessOpenPot, setGoal } from './goals.js';
export { potsInOrder } from './pot-order.js';
export { type Calendar, goalProgress, type PotFacts } from './goal-progress.js';
