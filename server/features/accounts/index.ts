export { createPot, createRealAccount } from './create.js';
export { sampleUses } from './delete.js';
export { findAccount, findRealAccount } from './present.js';
export { saveAccount, saveRealAccount } from './save.js';
