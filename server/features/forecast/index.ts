export { readHeadroom } from './forecast.js';
export type { Moment } from './safe-to-spend.js';
