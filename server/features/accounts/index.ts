export { createPot, createRealAccount } from './create.js';
export { sampleTransactionsOf } from './delete.js';
export { findAccount, findRealAccount } from './present.js';
export { saveAccount, saveRealAccount } from './save.js';
