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
} from './period-totals.js';
export { HOLDER, PAYMENT_EFFECT, readConvertedSums } from './currencies/converted-sums.js';
export { ConvertedTotals } from './currencies/converted-totals.js';
export { readForeignBalances } from './currencies/foreign-balances.js';
