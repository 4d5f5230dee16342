import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { Download } from 'lucide';
import { Icon } from '../ui/icon';
import type { BackupRow } from './backup-row';

const SHOWN_AT_FIRST = 7;

@Component({
  selector: 'cash-backup-list',
  imports: [Icon],
  templateUrl: './backup-list.html',
  styleUrl: './backup-list.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BackupList {
  readonly rows = input.required<readonly BackupRow[]>();
  readonly busy = input(false);
  readonly restore = output<BackupRow>();

  protected readonly icons = { Download };
  protected readonly showsAll = signal(false);
  protected readonly shown = computed(() =>
    this.rows().slice(0, this.showsAll() ? undefined : SHOWN_AT_FIRST),
  );
}
