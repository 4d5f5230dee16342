export { isFiller, isNameWord, recurringPart, wordsOf } from './bank-words.js';
export { draftOfPayment } from './past-payments.js';
export { previewKeyOf, refuseStalePreview } from './preview-key.js';
export { RuleBook } from './rule-book.js';
export { addRule, readRuleBook } from './stored-rules.js';
export { readLikelyPots } from './suggest-rules.js';
