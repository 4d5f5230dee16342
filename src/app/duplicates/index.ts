export { DuplicateRows } from './duplicate-rows';
export { DuplicateActions } from './state/duplicates-actions';
export { duplicatesFeature } from './state/duplicates-state';
export { provideDuplicates, watchDuplicates } from './state/provide-duplicates';
