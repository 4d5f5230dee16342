import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject } from '@angular/core';
import { plural } from '@contract/text';
import { type Action, Store } from '@ngrx/store';
import { DatabaseBackup, Upload } from 'lucide';
import { Dialogs } from '../ui/dialog/dialogs';
import { EmptyState } from '../ui/empty-state';
import { LOCALE } from '../ui/format/locale';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { BackupList } from './backup-list';
import { type BackupRow, toBackupRow } from './backup-row';
import { ExportLinks } from './export-links';
import { BackupsPageActions } from './state/backups-actions';
import { backupsFeature, type Task } from './state/backups-state';

const TASK_LABELS: Readonly<Record<Task['kind'], string>> = {
  backup: 'Making a backup…',
  upload: 'Uploading the file…',
  restore: 'Restoring the book. A large one takes a minute or two…',
};

@Component({
  selector: 'cash-backups-page',
  imports: [BackupList, EmptyState, ExportLinks, Icon, LoadError],
  templateUrl: './backups-page.html',
  styleUrl: './backups-page.scss',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BackupsPage {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly locale = inject(LOCALE);

  protected readonly icons = { DatabaseBackup, Upload };
  protected readonly taskLabels = TASK_LABELS;
  protected readonly plural = plural;
  protected readonly backups = this.store.selectSignal(backupsFeature.selectBackups);
  protected readonly task = this.store.selectSignal(backupsFeature.selectTask);
  protected readonly restoration = this.store.selectSignal(backupsFeature.selectRestoration);
  protected readonly problem = this.store.selectSignal(backupsFeature.selectProblem);
  protected readonly busy = computed(() => this.task() !== null);
  protected readonly rows = computed(() =>
    this.backups().value?.map((backup) => toBackupRow(backup, this.locale)),
  );

  constructor() {
    this.load();
    inject(DestroyRef).onDestroy(() => this.store.dispatch(BackupsPageActions.closed()));
  }

  protected load(): void {
    this.store.dispatch(BackupsPageActions.opened());
  }

  protected backUp(): void {
    this.store.dispatch(BackupsPageActions.backupRequested());
  }

  protected restore({ name, when }: BackupRow): void {
    this.confirmRestore(`the backup of ${when}`, BackupsPageActions.restoreConfirmed({ name }));
  }

  protected restoreFile(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    // Otherwise choosing the same file again would raise no event.
    picker.value = '';
    if (file) this.confirmRestore(file.name, BackupsPageActions.uploadConfirmed({ file }));
  }

  private confirmRestore(source: string, action: Action): void {
    this.dialogs
      .confirm({
        heading: 'Replace your book?',
        text: `It is replaced by ${source}. The book as it is now is backed up first, so you can go back. Users and passwords stay as they are.`,
        action: 'Restore',
        danger: true,
      })
      .subscribe((isConfirmed) => {
        if (isConfirmed) this.store.dispatch(action);
      });
  }
}
