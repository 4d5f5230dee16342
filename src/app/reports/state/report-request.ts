import type { IsoDate } from '@contract/dates';
import type {
  FlowReport,
  IncomeReport,
  NetWorthReport,
  PotsReport,
  SpendingGrouping,
  SpendingReport,
} from '@contract/reports';

/** A report as the server gave it, under the name that tells its shape. */
export type Report =
  | { readonly name: 'net-worth'; readonly data: NetWorthReport }
  | { readonly name: 'income'; readonly data: IncomeReport }
  | { readonly name: 'spending'; readonly data: SpendingReport }
  | { readonly name: 'pots'; readonly data: PotsReport }
  | { readonly name: 'flow'; readonly data: FlowReport };

export interface ReportRequest {
  readonly name: Report['name'];
  /** Null reaches back to the first transaction. */
  readonly from: IsoDate | null;
  readonly to: IsoDate;
  readonly by: SpendingGrouping;
}

const MAX_SPENDING_ITEMS = 200;

export function addressOf({ name, from, to, by }: ReportRequest, format: 'json' | 'csv'): string {
  const query = new URLSearchParams({ ...(from && { from }), to });
  if (name === 'spending') query.set('by', by);
  if (name === 'spending' && format === 'json') query.set('limit', String(MAX_SPENDING_ITEMS));
  return `/api/reports/${name}${format === 'csv' ? '.csv' : ''}?${query.toString()}`;
}
