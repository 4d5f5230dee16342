import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { attachmentTypeOf } from '@contract/attachment-types';
import { plural } from '@contract/text';
import { Clock, Paperclip } from 'lucide';
import { filter } from 'rxjs';
import { Outbox } from '../../book/offline/outbox';
import type { Receipt, WaitingEntry } from '../../book/offline/waiting-entry';
import { Dialogs } from '../../ui/dialog/dialogs';
import { Icon } from '../../ui/icon';
import { EditorLauncher } from '../editor/editor-launcher';
import { BookWords, describeTotal } from '../entries/book-words';
import { describeRoute } from '../entries/entry-outline';

/** The entries that wait on this device, above every page. No balance counts them. */
@Component({
  selector: 'cash-waiting-entries',
  imports: [Icon],
  templateUrl: './waiting-entries.html',
  styleUrl: './waiting-entries.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WaitingEntries {
  private readonly outbox = inject(Outbox);
  private readonly words = inject(BookWords);
  private readonly dialogs = inject(Dialogs);

  protected readonly editor = inject(EditorLauncher);
  protected readonly icons = { Clock, Paperclip };
  protected readonly hasRefusal = computed(() => this.outbox.entries().some(({ refusal }) => refusal));
  protected readonly rows = computed(() =>
    this.outbox.entries().map((entry) => {
      const { payee, description, parts, date } = entry.write.body;
      const route = parts.map((part) => describeRoute(part, this.words)).join(', ');
      return {
        entry,
        title: [payee, description].find(Boolean) ?? route,
        note: `${this.words.day(date)} · ${route}`,
        amount: describeTotal(parts, this.words),
      };
    }),
  );
  protected readonly summary = computed(() => {
    const unsaved = this.outbox.entries().filter(({ entryId }) => entryId === undefined).length;
    return unsaved > 0
      ? `${plural(unsaved, 'transaction waits', 'transactions wait')} on this device, and no balance counts ${unsaved === 1 ? 'it' : 'them'} yet`
      : 'Receipts wait on this device';
  });

  protected retry({ id }: WaitingEntry): void {
    void this.outbox.update(id, (entry) => ({ ...entry, refusal: undefined }));
  }

  /** This device may have the only copy of a photo that the server has refused. */
  protected download({ name, bytes }: Receipt): void {
    const href = URL.createObjectURL(new Blob([bytes], { type: attachmentTypeOf(new Uint8Array(bytes)) }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    URL.revokeObjectURL(href);
  }

  protected drop({ id, entryId, sent }: WaitingEntry, title: string): void {
    const unsaved =
      sent.length > 0
        ? 'The server may have got it without answering. If so, it will show in the log.'
        : 'It has not been saved, and will be gone.';
    const question =
      entryId === undefined
        ? { heading: `Drop ${title}?`, text: unsaved }
        : { heading: `Drop the receipts of ${title}?`, text: 'The transaction itself is saved, and stays.' };
    this.dialogs
      .confirm({ ...question, action: 'Drop', danger: true })
      .pipe(filter(Boolean))
      .subscribe(() => void this.outbox.update(id, () => null));
  }
}
