import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  linkedSignal,
} from '@angular/core';
import { Store } from '@ngrx/store';
import { CircleAlert, X } from 'lucide';
import { NoticeActions, UndoActions } from '../book/book-actions';
import { selectNotice } from '../book/notice-state';
import { MessagePipe } from '../ui/format/message-pipe';
import { Icon } from '../ui/icon';
import { SingleClick } from '../ui/single-click';

const SHOWN_MS = 8000;

/** The message after an action. It leaves by itself, unless it is an error or somebody is reaching for it. */
@Component({
  selector: 'cash-notice-bar',
  imports: [Icon, MessagePipe, SingleClick],
  template: `
    @if (notice(); as notice) {
      <div class="notice popover">
        @if (notice.isError) {
          <cash-icon class="negative" [icon]="icons.CircleAlert" />
        }
        <span class="spacer"
          >{{ notice.text }} {{ notice.change?.message | message: notice.change?.summary ?? '' }}</span
        >
        @if (notice.revert; as revert) {
          <button type="button" class="button small" (cashSingleClick)="takeBack(revert.changeId)">
            {{ revert.label }}
          </button>
        }
        <button type="button" class="button ghost icon small" aria-label="Dismiss" (click)="dismiss()">
          <cash-icon [icon]="icons.X" />
        </button>
      </div>
    }
  `,
  styleUrl: './notice-bar.scss',
  host: {
    role: 'status',
    'aria-live': 'polite',
    popover: 'manual',
    '(pointerenter)': 'isHeld.set(true)',
    '(pointerleave)': 'isHeld.set(false)',
    '(focusin)': 'isHeld.set(true)',
    '(focusout)': 'isHeld.set(false)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NoticeBar {
  private readonly store = inject(Store);

  protected readonly icons = { CircleAlert, X };
  protected readonly notice = this.store.selectSignal(selectNotice);
  protected readonly isHeld = linkedSignal({ source: this.notice, computation: () => false });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      // The popover shown last lies on top, and a dialog may have opened since the last message.
      if (this.notice()) host.togglePopover(false);
      host.togglePopover(true);
    });
    effect((onCleanup) => {
      const notice = this.notice();
      if (!notice || notice.isError || this.isHeld()) return;
      const timer = setTimeout(() => this.dismiss(), SHOWN_MS);
      onCleanup(() => clearTimeout(timer));
    });
  }

  protected takeBack(changeId: number): void {
    this.store.dispatch(UndoActions.revertRequested({ changeId }));
  }

  protected dismiss(): void {
    this.store.dispatch(NoticeActions.dismissed());
  }
}
