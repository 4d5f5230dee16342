import type { BalancePoint } from '@contract/book';
import type { BandPoint } from '@contract/forecast';

/** A balance to come, with the range in which it likely lies, where there is one. */
export type ForecastPoint = BalancePoint & Partial<BandPoint>;
