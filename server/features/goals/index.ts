export { readGoals, refuseUnlessOpenPot, setGoal } from './goals.js';
export { potsInOrder } from './pot-order.js';
export { goalProgress } from './goal-progress.js';
