export { readGoals, refuseUnlessOpenPot, setGoal } from './goals.js';
export { potsInOrder } from './pot-order.js';
export { standingOf } from './standing.js';
