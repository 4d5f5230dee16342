import { ChangeDetectionStrategy, Component, ElementRef, inject, output, signal } from '@angular/core';
import { attachmentTypeOf } from '@contract/attachment-types';
import { MAX_ATTACHMENT_BYTES } from '@contract/limits';
import { msg } from '@contract/message';
import { truncate } from '@contract/text';
import { Camera, Paperclip } from 'lucide';
import type { Receipt } from '../../book/offline/waiting-entry';
import { newIdempotencyKey } from '../../book/saving/idempotency-interceptor';
import { MessageFormat } from '../../ui/format/message-format';
import { Icon } from '../../ui/icon';
import { Viewport } from '../../ui/viewport';

/** Takes receipts from the camera, a file picker, a drop or the clipboard, and passes on those that the server would take. */
@Component({
  selector: 'cash-receipt-picker',
  imports: [Icon],
  template: `
    <p class="cluster">
      @if (isPhone()) {
        <button type="button" class="button small" (click)="camera.click()">
          <cash-icon [icon]="icons.Camera" /> Take a photo
        </button>
      }
      <button
        type="button"
        class="button small"
        title="You can also drop or paste one"
        (click)="picker.click()"
      >
        <cash-icon [icon]="icons.Paperclip" /> Attach a receipt
      </button>
      <ng-content />
    </p>
    <input
      #camera
      type="file"
      accept="image/*"
      capture="environment"
      aria-label="Photo"
      hidden
      (change)="pick(camera)"
    />
    <input
      #picker
      type="file"
      accept="image/*,application/pdf"
      multiple
      aria-label="Receipt files"
      hidden
      (change)="pick(picker)"
    />
    @for (refusal of refusals(); track $index) {
      <p class="negative small" role="alert">{{ refusal }}</p>
    }
  `,
  host: {
    '(document:dragover)': '$event.preventDefault()',
    '(document:drop)': 'receive($event, $event.dataTransfer)',
    '(document:paste)': 'receive($event, $event.clipboardData)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReceiptPicker {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly messages = inject(MessageFormat);

  readonly picked = output<Receipt>();

  protected readonly icons = { Camera, Paperclip };
  protected readonly isPhone = inject(Viewport).isPhone;
  protected readonly refusals = signal<readonly string[]>([]);

  protected pick(input: HTMLInputElement): void {
    void this.take([...(input.files ?? [])]);
    input.value = '';
  }

  /** With a dialog open, a file is meant for that dialog. */
  protected receive(event: Event, transfer: DataTransfer | null): void {
    const topmost = [...this.element.ownerDocument.querySelectorAll('.cdk-dialog-container')].at(-1);
    if (!transfer?.files.length || (topmost && !topmost.contains(this.element))) return;
    event.preventDefault();
    void this.take([...transfer.files]);
  }

  private async take(files: readonly File[]): Promise<void> {
    const refusals: string[] = [];
    for (const file of files) {
      const bytes = file.size > MAX_ATTACHMENT_BYTES ? null : await file.arrayBuffer();
      if (bytes && attachmentTypeOf(new Uint8Array(bytes))) {
        this.picked.emit({ key: newIdempotencyKey(), name: truncate(file.name, 255), bytes });
        continue;
      }
      const reason = bytes
        ? msg('attachment.wrongType')
        : msg('attachment.tooLarge', { megabytes: MAX_ATTACHMENT_BYTES / 2 ** 20 });
      refusals.push(`${file.name}: ${this.messages.format(reason, '')}`);
    }
    this.refusals.set(refusals);
  }
}
