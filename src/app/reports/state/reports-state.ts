import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import type { Report } from './report-request';
import { ReportsApiActions, ReportsPageActions } from './reports-actions';

export interface ReportsState {
  readonly report: Loadable<Report>;
}

const initialState: ReportsState = { report: notLoaded };

export const reportsFeature = createFeature({
  name: 'reports',
  reducer: createReducer(
    initialState,
    // A report stays in view while another time frame loads, but not while another kind of report loads.
    on(ReportsPageActions.requested, ({ report }, { request }): ReportsState => ({
      report: report.value?.name === request.name ? loading(report) : notLoaded,
    })),
    on(ReportsApiActions.loaded, (_state, { report }): ReportsState => ({ report: loaded(report) })),
    on(ReportsApiActions.loadFailed, (_state, { problem }): ReportsState => ({ report: failed(problem) })),
    on(ReportsPageActions.closed, (): ReportsState => initialState),
  ),
});
