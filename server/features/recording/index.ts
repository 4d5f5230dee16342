export { admitTyped } from './admit.js';
