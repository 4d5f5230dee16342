export { Aliases, learnAlias, payeeTextOf } from './aliases.js';
export { keepBoth, mergeByHand, mergeWithOccurrence } from './answers.js';
export { type BookPayment, BookPayments, keyOfPayment, type EntrySketch } from './book-payments.js';
export { doubtBetween, type NewDoubt, type Party, readOpenDoubts, storeDoubts } from './doubts.js';
export { findMatches, type Match, unsureIfFixed } from './find-matches.js';
export { listDuplicates } from './list-duplicates.js';
export { type Arriving, askAboutOverdue, matchEntries, matchOccurrences } from './match-entries.js';
export { CORRECTION_WINDOW_DAYS, findCorrected } from './matcher/corrections.js';
export { matchRows } from './matcher/match.js';
export { type Dated, MATCH_WINDOW_DAYS, Pairing } from './matcher/pairing.js';
export {
  type BankRow,
  bankRowOf,
  closeness,
  EXCHANGE_SHARE,
  type MatchResult,
  nearness,
  type MatchOutcome,
  type Payment,
} from './matcher/payment.js';
export { isWithin, periodOf, widened } from './matcher/period.js';
export { PayeeText } from './matcher/payee-text.js';
export { mergeEntries } from './merge.js';
export { markOnItsWay } from './on-its-way.js';
export { readCandidates } from './read-candidates.js';
export { canResize, resize } from './resize.js';
