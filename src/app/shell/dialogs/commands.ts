import { computed, inject, Injectable } from '@angular/core';
import { type Params, Router } from '@angular/router';
import { type Action, Store } from '@ngrx/store';
import {
  ArrowDownLeft,
  ArrowRightLeft,
  ArrowUpRight,
  CheckCheck,
  DatabaseBackup,
  EyeOff,
  FileUp,
  type IconNode,
  Keyboard,
  Moon,
  Plus,
  Redo2,
  Search,
  Sun,
  Undo2,
  Users,
} from 'lucide';
import { selectConnectedAccounts, selectFundingAccounts } from '../../book/accounts/account-groups';
import { ACCOUNT_KINDS, POT_ICON } from '../../book/accounts/account-kinds';
import { putInto, takeFrom } from '../../book/accounts/money-moves';
import { EntryEditorActions, type EntryPrefill, UndoActions } from '../../book/book-actions';
import { selectAccounts, selectIsMixed, selectPots, selectRealAccountsById } from '../../book/book-state';
import { matchChoices } from '../../ui/fields/choice';
import { MoneyFormat } from '../../ui/format/money-format';
import { Theme } from '../../ui/theme';
import { FURTHER_PAGES, IMPORT_PAGES, MAIN_PAGES, OVERVIEW, UPKEEP_PAGES } from '../pages';
import { ShellActions } from '../state/shell-actions';

export interface Command {
  readonly label: string;
  readonly icon: IconNode;
  readonly detail?: string;
  readonly run: () => void;
}

const MAX_SHOWN = 60;

const PAGES = [
  OVERVIEW,
  ...MAIN_PAGES,
  ...FURTHER_PAGES,
  ...IMPORT_PAGES,
  ...UPKEEP_PAGES,
  { label: 'Backups and export', path: '/settings/backups', icon: DatabaseBackup },
  { label: 'Users', path: '/settings/users', icon: Users },
];

const RATES = { label: 'Exchange rates', path: '/settings/rates', icon: ArrowRightLeft };

/** All that the palette can do. */
@Injectable({ providedIn: 'root' })
export class Commands {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly theme = inject(Theme);
  private readonly money = inject(MoneyFormat);
  private readonly accounts = this.store.selectSignal(selectAccounts);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  private readonly connected = this.store.selectSignal(selectConnectedAccounts);
  private readonly pots = this.store.selectSignal(selectPots);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);

  private readonly isMixed = this.store.selectSignal(selectIsMixed);
  private readonly all = computed(() => [
    ...this.entryCommands(),
    ...[...PAGES, ...(this.isMixed() ? [RATES] : [])].map(({ label, icon, path }) => ({
      label,
      icon,
      detail: 'Page',
      run: this.visit(path),
    })),
    ...this.accountPages(),
    ...this.generalCommands(),
    ...this.accountCommands(),
  ]);

  /** The best match first. Any text can also be looked for in the log. */
  matching(text: string): Command[] {
    const q = text.trim();
    const matches = matchChoices<Command>(this.all(), q).slice(0, MAX_SHOWN);
    const search = {
      label: `Search transactions for “${q}”`,
      icon: Search,
      run: this.visit('/transactions', { q }),
    };
    return q ? [...matches, search] : matches;
  }

  private entryCommands(): Command[] {
    return [
      { label: 'New expense', icon: ArrowUpRight, run: this.edit({ kind: 'expense' }) },
      { label: 'New income', icon: ArrowDownLeft, run: this.edit({ kind: 'income' }) },
      { label: 'New transfer', icon: ArrowRightLeft, run: this.edit({ kind: 'transfer' }) },
    ];
  }

  private accountPages(): Command[] {
    return this.accounts().map(({ id, name, realAccountId, balance, currency, archived }) => {
      const real = realAccountId === null ? undefined : this.realAccounts().get(realAccountId);
      return {
        label: name,
        icon: real ? ACCOUNT_KINDS[real.kind].icon : POT_ICON,
        detail: archived ? 'Archived' : this.money.format(balance, 'standard', currency),
        run: this.visit(`/accounts/${id}`),
      };
    });
  }

  private generalCommands(): Command[] {
    const other = this.theme.isDark() ? 'light' : 'dark';
    return [
      { label: 'Add an account', icon: Plus, run: this.visit('/accounts', { add: 'account' }) },
      { label: 'Add a pot', icon: Plus, run: this.visit('/accounts', { add: 'pot' }) },
      { label: 'Undo', icon: Undo2, run: this.send(UndoActions.undoRequested()) },
      { label: 'Redo', icon: Redo2, run: this.send(UndoActions.redoRequested()) },
      {
        label: `Switch to the ${other} theme`,
        icon: other === 'dark' ? Moon : Sun,
        run: () => this.theme.choose(other),
      },
      { label: 'Hide or show amounts', icon: EyeOff, run: this.send(ShellActions.privacyToggled()) },
      { label: 'Keyboard shortcuts', icon: Keyboard, run: this.send(ShellActions.keyListOpened()) },
    ];
  }

  private accountCommands(): Command[] {
    return [
      ...this.connected().flatMap(({ account: { name }, real: { id } }) => [
        { label: `Import into ${name}`, icon: FileUp, run: this.visit('/imports', { realAccountId: id }) },
        { label: `Reconcile ${name}`, icon: CheckCheck, run: this.visit(`/reconciliation/${id}`) },
      ]),
      ...this.pots().flatMap((pot) => [
        {
          label: `Put money into ${pot.name}`,
          icon: ArrowRightLeft,
          run: this.edit(putInto(pot, this.fundingAccounts())),
        },
        { label: `Take money out of ${pot.name}`, icon: ArrowRightLeft, run: this.edit(takeFrom(pot)) },
      ]),
    ];
  }

  private visit(path: string, queryParams: Params = {}): () => void {
    return () => void this.router.navigate([path], { queryParams });
  }

  private send(action: Action): () => void {
    return () => this.store.dispatch(action);
  }

  private edit(prefill: EntryPrefill): () => void {
    return this.send(EntryEditorActions.opened({ prefill }));
  }
}
