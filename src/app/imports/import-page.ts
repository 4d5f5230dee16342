import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { FileText, Landmark, X } from 'lucide';
import { EmptyState } from '../ui/empty-state';
import { FileDrop } from '../ui/file-drop';
import { Icon } from '../ui/icon';
import { AccountSelect } from './file/account-select';
import { FileNotes } from './file/file-notes';
import { MappingEditor } from './file/mapping-editor';
import { ImportOutcome } from './import-outcome';
import { StatementCard } from './preview/statement-card';
import { RowsToReview } from './review/rows-to-review';
import { CHOSEN_FILE } from './state/chosen-file';
import { ImportPageActions } from './state/import-actions';
import {
  selectCanCommit,
  selectImportableAccounts,
  selectObstacle,
  selectRowCount,
  selectStatementViews,
} from './state/import-selectors';
import { importFeature } from './state/import-state';

@Component({
  selector: 'cash-import-page',
  imports: [
    AccountSelect,
    EmptyState,
    FileDrop,
    FileNotes,
    Icon,
    ImportOutcome,
    MappingEditor,
    NgTemplateOutlet,
    RouterLink,
    RowsToReview,
    StatementCard,
  ],
  templateUrl: './import-page.html',
  styleUrl: './import-page.scss',
  host: {
    class: 'page',
    '(document:dragover)': '$event.preventDefault()',
    '(document:drop)': 'drop($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportPage {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly chosenFile = inject(CHOSEN_FILE);

  /** From the URL. */
  readonly realAccountId = input<string>();

  protected readonly icons = { FileText, Landmark, X };
  protected readonly state = this.store.selectSignal(importFeature.selectImportState);
  protected readonly accounts = this.store.selectSignal(selectImportableAccounts);
  protected readonly views = this.store.selectSignal(selectStatementViews);
  protected readonly obstacle = this.store.selectSignal(selectObstacle);
  protected readonly canCommit = this.store.selectSignal(selectCanCommit);
  private readonly rowCount = this.store.selectSignal(selectRowCount);
  protected readonly rows = computed(() => (this.rowCount() > 0 ? plural(this.rowCount(), 'row') : ''));

  /** The real account into which this file's account was imported before, if the user has chosen another. */
  protected readonly usualAccount = computed(() => {
    const { file, realAccountId } = this.state();
    const [usualId, ...others] = file.value?.realAccountIds ?? [];
    return others.length === 0 && usualId !== realAccountId
      ? this.accounts().find(({ id }) => id === usualId)
      : undefined;
  });

  private readonly namedAccountId = computed(() => {
    const accounts = this.accounts();
    const named =
      accounts.length === 1 ? accounts[0] : accounts.find(({ id }) => String(id) === this.realAccountId());
    return named?.id ?? null;
  });

  constructor() {
    effect(() => {
      const realAccountId = this.namedAccountId();
      untracked(() => this.store.dispatch(ImportPageActions.accountChosen({ realAccountId })));
    });
    inject(DestroyRef).onDestroy(() => {
      this.store.dispatch(ImportPageActions.closed());
      this.chosenFile.set(null);
    });
  }

  protected chooseAccount(realAccountId: number | null): void {
    void this.router.navigate([], { queryParams: { realAccountId }, replaceUrl: true });
  }

  protected choose(file: File): void {
    this.dismiss();
    this.chosenFile.set(file);
    this.store.dispatch(ImportPageActions.fileChosen({ name: file.name }));
  }

  protected drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (this.state().isCommitting) return;
    if (this.state().outcome) this.startAnother();
    this.choose(file);
  }

  protected dismiss(): void {
    this.store.dispatch(ImportPageActions.fileDismissed());
    // An account that cash recognised from this file must not carry over to the next file.
    this.store.dispatch(ImportPageActions.accountChosen({ realAccountId: this.namedAccountId() }));
  }

  /** The next statement is likely another account's, so the chosen account is cleared too. */
  protected startAnother(): void {
    this.dismiss();
    this.chooseAccount(null);
  }

  protected retry(): void {
    this.store.dispatch(ImportPageActions.previewRetried());
  }

  protected commit(): void {
    if (this.canCommit()) this.store.dispatch(ImportPageActions.confirmed());
  }
}
