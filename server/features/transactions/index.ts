export { describeEntry } from './describe-entry.js';
export { type DecidedPart, decideDraft, draftOfEntry, draftOfTransaction, type EntryDraft } from './draft.js';
export { droppedRowOf } from './dropped-rows.js';
export { matchedAmount, matchingTransactions } from './reading/log-filter.js';
export { setMovementState } from './movement-state.js';
export { findNewerOpenings, setInOpeningBalance } from './opening.js';
export { presentEntry } from './present.js';
export { previewEntry } from './preview.js';
export {
  amendEntry,
  editEntry,
  type EditOptions,
  type EntryHeading,
  recordEntry,
  refuseIfStale,
  saveEntry,
  withOtherFields,
} from './save-entry.js';
export { editTransaction, readSingle, transactionIn } from './single-transactions.js';
export { asLoanPayment, asMonthlyPayment, withPayingBank } from './loan-payment.js';
export { convertOn, withConvertedAmount, withExchanges } from './conversion.js';
export { readLogScope, type LogScope } from './reading/log-scope.js';
