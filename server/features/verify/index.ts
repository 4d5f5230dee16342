export { readHighestIds } from './check-log.js';
export { clearTable } from './clear-table.js';
export { movementsFit, postingsFit } from './entry-fit.js';
export { findFaults } from './find-faults.js';
export { raiseCounters } from './raise-counters.js';
export { rebuildFromPostings } from './rebuild.js';
