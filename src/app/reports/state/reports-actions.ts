import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { Report, ReportRequest } from './report-request';

export const ReportsPageActions = createActionGroup({
  source: 'Reports Page',
  events: { Requested: props<{ request: ReportRequest }>(), Closed: emptyProps() },
});

export const ReportsApiActions = createActionGroup({
  source: 'Reports API',
  events: { Loaded: props<{ report: Report }>(), 'Load Failed': props<{ problem: Problem }>() },
});
