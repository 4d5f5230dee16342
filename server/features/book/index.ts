export { readBalanceHistory } from './balance-history.js';
export { readToday, updateBook } from './book.js';
export { isCapital, isValuation, loansAndAssetsOf, readLoansAndAssets } from './loans-and-assets.js';
export { monthAway, monthsBetween, monthsWithin } from './months.js';
export { readOpeningSums } from './opening-sums.js';
export {
  NO_TOTALS,
  paidOut,
  type PeriodTotals,
  putIn,
  readMonthTotals,
  readPeriodTotals,
  THE_BOOK,
} from './period-totals.js';
