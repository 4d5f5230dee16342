export { setLoan } from './loans.js';
