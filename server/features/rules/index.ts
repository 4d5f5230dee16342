export { isFiller, isNameWord, recurringPart, wordsOf } from './bank-words.js';
export { draftOfPayment, type PastPayment, readPastPayments } from './past-payments.js';
export { previewKeyOf, refuseStalePreview } from './preview-key.js';
export { isCategorised, RuleBook } from './rule-book.js';
export { addRule, readRule, readRuleBook } from './stored-rules.js';
export { readLikelyPots } from './suggest-rules.js';
