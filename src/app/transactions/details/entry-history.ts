import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { ChangeDetails } from '@contract/changes';
import type { Entry } from '@contract/entries';
import { MomentPipe } from '../../ui/format/moment-pipe';
import { BookWords } from '../entries/book-words';
import { entryFacts } from '../entries/entry-facts';
import { type Facts, FactTable } from '../entries/fact-table';

const CAUSES = { edit: '', automatic: ' automatically', undo: ' by an undo', redo: ' by a redo' };

@Component({
  selector: 'cash-entry-history',
  imports: [FactTable, MomentPipe],
  template: `
    <ol class="list">
      @for (step of steps(); track step.id) {
        <li>
          {{ step.event }}
          <span class="muted small">{{ step.at | moment }}{{ step.author ? ', ' + step.author : '' }}</span>
          @if (step.before && step.after) {
            <cash-fact-table class="small" [before]="step.before" [after]="step.after" />
          }
        </li>
      }
    </ol>
  `,
  styles: 'ol { display: grid; gap: var(--space-2); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryHistory {
  private readonly words = inject(BookWords);

  readonly history = input.required<readonly ChangeDetails[]>();

  protected readonly steps = computed(() =>
    this.history().map(({ id, at, author, kind, records: [record] }) => {
      const [before, after] = [this.factsOf(record?.before), this.factsOf(record?.after)];
      const event = before && after ? 'Changed' : after ? 'Added' : 'Deleted';
      return { id, at, author, before, after, event: event + CAUSES[kind] };
    }),
  );

  private factsOf(state: unknown): Facts | null {
    return state ? entryFacts(state as Entry, this.words) : null;
  }
}
