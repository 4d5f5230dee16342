import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type ElementRef,
  inject,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import type { Params } from '@angular/router';
import { Download, ListFilter, Search, X } from 'lucide';
import { debounceTime } from 'rxjs';
import { Icon } from '../../../ui/icon';
import { SingleClick } from '../../../ui/single-click';
import { BookWords } from '../../entries/book-words';
import { type LogQuery, toQueryString } from '../../entries/log-filter';
import { filterChips } from './filter-chips';
import { FilterPanel } from './filter-panel';

const TYPING_PAUSE_MS = 150;

@Component({
  selector: 'cash-log-toolbar',
  imports: [FilterPanel, Icon, ReactiveFormsModule, SingleClick],
  templateUrl: './log-toolbar.html',
  styleUrl: './log-toolbar.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LogToolbar {
  private readonly words = inject(BookWords);

  readonly filter = input.required<LogQuery>();
  readonly scope = input.required<LogQuery>();
  /** The query parameters to change. Null removes one. */
  readonly changed = output<Params>();
  /** The user is done with the search field, and wants the rows. */
  readonly left = output();

  private readonly searchBox = viewChild.required<ElementRef<HTMLInputElement>>('searchBox');
  private readonly query = computed(() => this.filter().q ?? '');
  private sentQuery = '';

  protected readonly icons = { Download, ListFilter, Search, X };
  protected readonly search = new FormControl('', { nonNullable: true });
  protected readonly showsPanel = signal(false);
  protected readonly chips = computed(() =>
    filterChips(this.filter(), this.words).filter(({ name }) => !(name in this.scope())),
  );
  protected readonly exportUrl = computed(() =>
    ['/api/export?format=csv', toQueryString({ ...this.filter(), sort: undefined })]
      .filter(Boolean)
      .join('&'),
  );

  constructor() {
    this.search.valueChanges.pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed()).subscribe((text) => {
      this.sentQuery = text.trim();
      this.changed.emit({ q: this.sentQuery || null });
    });
    // The URL echoes a search a moment later, when the user may have typed on.
    effect(() => {
      if (this.query() !== this.sentQuery) this.search.setValue(this.query(), { emitEvent: false });
      this.sentQuery = this.query();
    });
  }

  focusSearch(): void {
    this.searchBox().nativeElement.focus();
    this.searchBox().nativeElement.select();
  }

  protected remove(name: string): void {
    this.changed.emit({ [name]: null });
  }
}
