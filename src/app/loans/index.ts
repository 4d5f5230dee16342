export { LoanPanel } from './loan-panel';
export { provideLoans } from './state/provide-loans';
