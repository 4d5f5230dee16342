export { setRate } from './own-rates.js';
