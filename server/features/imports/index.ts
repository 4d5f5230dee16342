export { commitImport, resultOf } from './commit-import.js';
export { readFileContext } from './files/file-context.js';
export { readRemembering } from './files/read-remembering.js';
export { planImport } from './plan-import.js';
export { hasFetchedRows, importFetched, readBalanceToCompare, readLastKnownDay } from './fetched-rows.js';
