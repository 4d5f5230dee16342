export { RowsToReview } from './review/rows-to-review';
