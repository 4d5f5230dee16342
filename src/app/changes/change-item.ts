import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Change, ChangedRecord } from '@contract/changes';
import type { Problem } from '@contract/refusal';
import { ChevronRight } from 'lucide';
import { BookWords, FactTable } from '../transactions';
import { MessagePipe } from '../ui/format/message-pipe';
import { MomentPipe } from '../ui/format/moment-pipe';
import { Icon } from '../ui/icon';
import { SingleClick } from '../ui/single-click';
import { describeRecord } from './record-facts';

const KIND_LABELS = { edit: '', automatic: 'Automatic', undo: 'Undo', redo: 'Redo' };

/** One change in the history. It unfolds to show each record before and after. */
@Component({
  selector: 'cash-change-item',
  imports: [FactTable, Icon, MessagePipe, MomentPipe, RouterLink, SingleClick],
  templateUrl: './change-item.html',
  styleUrl: './change-item.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChangeItem {
  private readonly words = inject(BookWords);

  readonly change = input.required<Change>();
  /** The change's records that have been loaded so far. */
  readonly records = input<readonly ChangedRecord[]>();
  readonly problem = input<Problem | null>(null);
  /** Asks for more records, and gives the offset to read from. */
  readonly recordsWanted = output<number>();
  readonly revert = output<number>();

  protected readonly foldIcon = ChevronRight;
  protected readonly isUnfolded = signal(false);
  protected readonly kindLabel = computed(() => KIND_LABELS[this.change().kind]);
  protected readonly described = computed(() =>
    (this.records() ?? []).map((record) => describeRecord(record, this.words)),
  );
  protected readonly unreadCount = computed(() => this.change().recordCount - this.described().length);

  protected toggle(): void {
    this.isUnfolded.update((isUnfolded) => !isUnfolded);
    if (!this.records()) this.recordsWanted.emit(0);
  }
}
