export { setDefaultPot } from './default-pot.js';
