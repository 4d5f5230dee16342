import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import { currencyOfLog } from '@contract/currencies';
import type { LogOrder, LogRow } from '@contract/log';
import { sumAmounts } from '@contract/money';
import { Store } from '@ngrx/store';
import { ACCOUNT_KINDS } from '../../../book/accounts/account-kinds';
import { duplicatesFeature } from '../../../duplicates';
import { Viewport } from '../../../ui/viewport';
import { EditorLauncher } from '../../editor/editor-launcher';
import { BookWords } from '../../entries/book-words';
import type { LogQuery } from '../../entries/log-filter';
import { EntryActions, LogActions } from '../state/log-actions';
import { integers, pagesAround } from '../state/log-pages';
import { logFeature } from '../state/log-state';
import { EntryRow, type RowGesture } from './entry-row';
import { gradualFill } from './gradual-fill';
import { commandFor, type RowCommand, stepFor } from './log-keys';
import { markedMovement } from './row-movement';
import { RowScroller } from './row-scroller';
import { SortHeader } from './sort-header';

const DESKTOP = { rowHeight: 32, headerHeight: 32, partHeight: 28 };
const PHONE = { rowHeight: 56, headerHeight: 0, partHeight: 28 };

/** The rows on screen, and what the keyboard and the pointer do to them. */
@Component({
  selector: 'cash-log-grid',
  imports: [EntryRow, RowScroller, SortHeader],
  templateUrl: './log-grid.html',
  styleUrl: './log-grid.scss',
  host: {
    '[class.with-balance]': 'hasBalance()',
    '[class.with-free]': 'hasFreeBalance()',
    '[class.selecting]': 'selecting()',
    '[style.--money-length]': 'moneyLength()',
    '[style.--log-row-height.px]': 'sizes().rowHeight',
    '[style.--log-part-height.px]': 'sizes().partHeight',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LogGrid {
  private readonly store = inject(Store);
  private readonly editor = inject(EditorLauncher);
  private readonly words = inject(BookWords);
  private readonly isPhone = inject(Viewport).isPhone;

  readonly filter = input.required<LogQuery>();
  readonly openId = input<number>();
  /** On a phone, a tap then selects. */
  readonly selecting = input(false);
  readonly sorted = output<LogOrder>();
  readonly opened = output<number | undefined>();

  private readonly scroller = viewChild.required(RowScroller);
  private readonly selection = this.store.selectSignal(logFeature.selectSelection);
  /** Where a range that is being selected began. */
  private anchor: number | null = null;

  protected readonly rows = this.store.selectSignal(logFeature.selectRows);
  protected readonly count = this.store.selectSignal(logFeature.selectCount);
  protected readonly cursor = this.store.selectSignal(logFeature.selectCursor);
  protected readonly doubtedIds = this.store.selectSignal(duplicatesFeature.selectEntryIds);
  protected readonly selectedIds = this.store.selectSignal(logFeature.selectSelectedIds);
  protected readonly unfoldedIds = this.store.selectSignal(logFeature.selectUnfoldedIds);
  protected readonly sizes = computed(() => (this.isPhone() ? PHONE : DESKTOP));
  protected readonly hasBalance = computed(() =>
    [...this.rows().values()].some(({ balance }) => balance !== null),
  );
  protected readonly hasFreeBalance = computed(() =>
    [...this.rows().values()].some(({ freeBalance }) => freeBalance !== undefined),
  );
  protected readonly freeHeading = computed(
    () =>
      ACCOUNT_KINDS[this.words.known().realAccounts.get(this.filter().realAccountId ?? 0)?.kind ?? 'bank']
        .ownMoney,
  );
  /** In characters. Every row lays itself out, so the columns must be told what the longest figure needs. */
  protected readonly moneyLength = computed(() => {
    const figures = [...this.rows().values()].flatMap((row) => [
      row.balance ?? 0,
      sumAmounts(row.transactions),
    ]);
    return this.words.money(
      -Math.max(1, ...figures.map(Math.abs)),
      currencyOfLog(this.words.known(), this.filter()),
    ).length;
  });
  protected readonly measures = computed(() => ({
    ...this.sizes(),
    count: this.count(),
    unfolded: [...this.rows()]
      .filter(([, row]) => this.isUnfolded(row))
      .map(([index, row]) => ({ index, extraHeight: row.transactions.length * this.sizes().partHeight })),
  }));
  protected readonly drawn = computed(() =>
    integers(this.scroller().window().first, this.scroller().window().last),
  );
  protected readonly filledCount = gradualFill(
    computed(() => this.drawn().length > 0 && !this.drawn().some((index) => this.rows().has(index))),
    computed(() => this.drawn().length),
  );
  private readonly wantedPages = computed(() => pagesAround(this.drawn()[0] ?? 0, this.drawn().at(-1) ?? 0), {
    equal: (a, b) => a.join() === b.join(),
  });

  constructor() {
    effect(() => {
      this.filter();
      this.anchor = null;
      untracked(() => this.scroller().toTop());
    });
    afterRenderEffect(() => {
      // A new filter starts the store afresh, so it must be told again.
      this.filter();
      const wantedPages = this.wantedPages();
      untracked(() => this.store.dispatch(LogActions.scrolled({ wantedPages })));
    });
  }

  focus(): void {
    this.scroller().element.focus();
  }

  /** Counted from the oldest row, so that a new one on top leaves the others in their views. */
  protected slotOf(index: number): number {
    return (this.count() - index) % this.scroller().capacity();
  }

  protected isUnfolded(row: LogRow | undefined): boolean {
    return row?.kind === 'split' && this.unfoldedIds().includes(row.id);
  }

  protected onKey(event: KeyboardEvent): void {
    const step = stepFor(event, this.scroller().rowsInView(), this.count());
    const command = commandFor(event);
    if (step === undefined && !command) return;
    event.preventDefault();
    if (command) this.run(command, this.cursor());
    else this.moveBy(step ?? 0, event.shiftKey);
  }

  protected onClick({ shiftKey, ctrlKey, metaKey }: MouseEvent, index: number): void {
    if (shiftKey) this.onGesture('extend', index);
    else this.onGesture(ctrlKey || metaKey || this.selecting() ? 'select' : 'open', index);
  }

  protected onGesture(gesture: RowGesture | 'open' | 'edit', index: number): void {
    this.focus();
    this.place(index, gesture === 'extend');
    if (gesture !== 'extend') this.run(gesture, index);
  }

  protected toggleAll(): void {
    this.run(this.selection().length > 0 ? 'dismiss' : 'selectAll', this.cursor());
  }

  private moveBy(step: number, extendsSelection: boolean): void {
    const index = Math.max(0, Math.min(this.cursor() + step, this.count() - 1));
    this.place(index, extendsSelection);
    this.scroller().reveal(index);
    const row = this.rows().get(index);
    if (row && this.openId() !== undefined) this.opened.emit(row.id);
  }

  private place(index: number, extendsSelection: boolean): void {
    this.anchor = extendsSelection ? (this.anchor ?? Math.max(0, this.cursor())) : null;
    this.store.dispatch(LogActions.cursorMoved({ index }));
    if (this.anchor === null) return;
    this.store.dispatch(
      LogActions.rangeSelected({ from: Math.min(this.anchor, index), to: Math.max(this.anchor, index) }),
    );
  }

  private run(command: RowCommand, index: number): void {
    const row = this.rows().get(index);
    const hasSelection = this.selection().length > 0;
    if (command === 'selectAll')
      this.store.dispatch(LogActions.rangeSelected({ from: 0, to: this.count() - 1 }));
    else if (command === 'dismiss' && hasSelection) this.store.dispatch(LogActions.selectionCleared());
    else if (command === 'dismiss') this.opened.emit(undefined);
    else if (command === 'delete' && hasSelection)
      this.store.dispatch(EntryActions.deleteRequested({ entries: this.selection() }));
    else if (row) this.runOnRow(command, row, index);
  }

  private runOnRow(command: RowCommand, row: LogRow, index: number): void {
    switch (command) {
      case 'open':
        this.opened.emit(row.id);
        break;
      case 'edit':
        this.scroller().reveal(index);
        // The first click of a double click has opened the details, which the editor would half cover.
        this.opened.emit(undefined);
        this.editor.edit(row, this.isPhone() ? undefined : this.elementOf(index));
        break;
      case 'duplicate':
        this.editor.duplicate(row);
        break;
      case 'delete':
        this.store.dispatch(EntryActions.deleteRequested({ entries: [row] }));
        break;
      case 'select':
        this.store.dispatch(LogActions.selectionToggled({ row }));
        break;
      case 'fold':
        this.store.dispatch(LogActions.foldToggled({ id: row.id }));
        break;
      case 'expand':
      case 'collapse':
        if (this.isUnfolded(row) === (command === 'collapse')) this.runOnRow('fold', row, index);
        break;
      case 'mark':
        this.toggleCleared(row);
    }
  }

  private toggleCleared(row: LogRow): void {
    const movement = markedMovement(row, this.filter(), this.words.known());
    if (!movement) return;
    const state = movement.state === 'cleared' ? 'uncleared' : 'cleared';
    this.store.dispatch(
      EntryActions.markRequested({ id: row.id, realAccountId: movement.realAccountId, state }),
    );
  }

  private elementOf(index: number): HTMLElement | undefined {
    return this.scroller().element.querySelector<HTMLElement>(`#log-row-${index}`) ?? undefined;
  }
}
