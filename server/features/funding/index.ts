export { allocateFunds } from './allocate-funds.js';
