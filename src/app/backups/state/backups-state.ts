import type { Backup, Restoration } from '@contract/backups';
import type { Problem } from '@contract/refusal';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, loaded, loading, notLoaded, type Loadable } from '../../book/loadable';
import { BackupsApiActions, BackupsPageActions } from './backups-actions';

export type Task =
  { readonly kind: 'backup' | 'restore' } | { readonly kind: 'upload'; readonly fraction: number };

export interface BackupsState {
  readonly backups: Loadable<readonly Backup[]>;
  /** What is under way. One thing happens at a time. */
  readonly task: Task | null;
  /** How the last task ended. */
  readonly restoration: Restoration | null;
  readonly problem: Problem | null;
}

const initialState: BackupsState = { backups: notLoaded, task: null, restoration: null, problem: null };

function started(state: BackupsState, task: Task): BackupsState {
  return { ...state, task: state.task ?? task, restoration: null, problem: null };
}

export const backupsFeature = createFeature({
  name: 'backups',
  reducer: createReducer(
    initialState,
    on(BackupsPageActions.opened, (state): BackupsState => ({
      ...state,
      backups: loading(state.backups),
      restoration: null,
      problem: null,
    })),
    on(BackupsApiActions.loaded, (state, { backups }): BackupsState => ({
      ...state,
      backups: loaded(backups),
    })),
    on(BackupsApiActions.loadFailed, (state, { problem }): BackupsState => ({
      ...state,
      backups: failed(problem, state.backups),
    })),
    on(BackupsPageActions.backupRequested, (state) => started(state, { kind: 'backup' })),
    on(BackupsPageActions.restoreConfirmed, (state) => started(state, { kind: 'restore' })),
    on(BackupsPageActions.uploadConfirmed, (state) => started(state, { kind: 'upload', fraction: 0 })),
    on(BackupsApiActions.uploadProgressed, (state, { fraction }): BackupsState => ({
      ...state,
      task: fraction < 1 ? { kind: 'upload', fraction } : { kind: 'restore' },
    })),
    on(BackupsApiActions.backedUp, (state): BackupsState => ({ ...state, task: null })),
    on(BackupsApiActions.restored, (state, { restoration }): BackupsState => ({
      ...state,
      task: null,
      restoration,
    })),
    on(BackupsApiActions.taskFailed, (state, { problem }): BackupsState => ({
      ...state,
      task: null,
      problem,
    })),
  ),
});
