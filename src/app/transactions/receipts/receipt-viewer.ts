import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { Attachment } from '@contract/attachments';
import { DialogFrame } from '../../ui/dialog/dialog-frame';

@Component({
  selector: 'cash-receipt-viewer',
  imports: [DialogFrame],
  template: `
    <cash-dialog-frame [heading]="receipt.name">
      <div class="dialog-body" tabindex="0">
        <img class="receipt-image" [src]="url" [alt]="receipt.name" />
      </div>
      <footer class="dialog-actions"><a class="button" download [href]="url">Download</a></footer>
    </cash-dialog-frame>
  `,
  styles: 'img { max-width: 100%; margin-inline: auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReceiptViewer {
  protected readonly receipt = inject<Attachment>(DIALOG_DATA);
  protected readonly url = `/api/attachments/${this.receipt.id}`;
}
