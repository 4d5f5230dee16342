import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import type { Attachment } from '@contract/attachments';
import { Store } from '@ngrx/store';
import { FileText, X } from 'lucide';
import type { Receipt } from '../../book/offline/waiting-entry';
import { readingOf } from '../../book/reloading';
import { Dialogs } from '../../ui/dialog/dialogs';
import { Icon } from '../../ui/icon';
import { DetailsActions } from '../details/details-actions';
import { detailsFeature } from '../details/details-state';
import { EntryClient } from '../entries/entry-client';
import { ReceiptPicker } from './receipt-picker';
import { ReceiptViewer } from './receipt-viewer';

/** An entry's receipts, in its details. It is made anew for each entry. */
@Component({
  selector: 'cash-entry-receipts',
  imports: [Icon, ReceiptPicker],
  template: `
    <ul class="list">
      @for (receipt of reading().value; track receipt.id) {
        @let url = '/api/attachments/' + receipt.id;
        <li>
          @if (receipt.type === 'application/pdf' || unshowable().includes(receipt.id)) {
            <a class="tile" download [href]="url"
              ><cash-icon [icon]="icons.FileText" /><span class="truncate small">{{ receipt.name }}</span></a
            >
          } @else {
            <button type="button" class="tile" (click)="view(receipt)">
              <img
                class="receipt-image"
                loading="lazy"
                [src]="url"
                [alt]="receipt.name"
                (error)="unshowable.set([...unshowable(), receipt.id])"
              />
            </button>
          }
          <button
            type="button"
            class="button small icon remove"
            [attr.aria-label]="'Remove ' + receipt.name"
            (click)="remove(receipt)"
          >
            <cash-icon [icon]="icons.X" />
          </button>
        </li>
      }
    </ul>
    @if (reading().problem; as problem) {
      <p class="muted small">{{ problem.detail }}</p>
    }
    <cash-receipt-picker (picked)="attach($event)" />
  `,
  styleUrl: './entry-receipts.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryReceipts {
  private readonly store = inject(Store);
  private readonly client = inject(EntryClient);
  private readonly dialogs = inject(Dialogs);
  private readonly entryId = this.store.selectSignal(detailsFeature.selectId)() ?? 0;

  protected readonly icons = { FileText, X };
  protected readonly reading = readingOf(() => this.client.attachments(this.entryId));
  /** Photos in a format that this browser cannot draw, such as HEIC. */
  protected readonly unshowable = signal<readonly number[]>([]);

  protected view(data: Attachment): void {
    this.dialogs.open(ReceiptViewer, { data, size: 'large' });
  }

  protected attach(receipt: Receipt): void {
    this.store.dispatch(DetailsActions.receiptAttached({ entryId: this.entryId, receipt }));
  }

  protected remove(receipt: Attachment): void {
    this.store.dispatch(DetailsActions.receiptRemoved({ receipt }));
  }
}
