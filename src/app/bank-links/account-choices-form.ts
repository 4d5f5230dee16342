import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import type { BankLink } from '@contract/bank-links';
import { MAX_NAME_LENGTH } from '@contract/limits';
import { negate } from '@contract/money';
import { nameKey, truncate } from '@contract/text';
import { Store } from '@ngrx/store';
import { ACCOUNT_KINDS } from '../book/accounts/account-kinds';
import { selectAccounts, selectOpenRealAccounts } from '../book/book-state';
import { Submission } from '../book/forms/submission';
import { Amount } from '../ui/amount';
import { LinksPageActions } from './state/links-actions';

type LinkedAccount = BankLink['accounts'][number];

/** What the user has changed of one account. `target` is a real account's id, `new`, or empty for none. */
interface Edit {
  readonly target?: string;
  readonly inverted?: boolean;
}

/** Says for each of the bank's accounts where its rows go. The link may be read again meanwhile, so only edits are kept. */
@Component({
  selector: 'cash-account-choices-form',
  imports: [Amount],
  templateUrl: './account-choices-form.html',
  styleUrl: './account-choices-form.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountChoicesForm {
  private readonly store = inject(Store);
  private readonly realAccounts = this.store.selectSignal(selectOpenRealAccounts);
  private readonly accounts = this.store.selectSignal(selectAccounts);
  private readonly edits = signal<ReadonlyMap<string, Edit>>(new Map());

  readonly link = input.required<BankLink>();

  protected readonly submission = new Submission();
  protected readonly hasEdits = computed(() => this.edits().size > 0);
  protected readonly rows = computed(() =>
    this.link().accounts.map((account) => {
      const { target = String(account.realAccountId ?? ''), inverted = account.inverted } =
        this.edits().get(account.key) ?? {};
      const choices = this.realAccounts().filter(({ currency }) => currency === account.currency);
      const balance = account.balance !== null && inverted ? negate(account.balance) : account.balance;
      const kind = choices.find(({ id }) => String(id) === target)?.kind ?? account.kind;
      return {
        account,
        target,
        inverted,
        choices,
        balance,
        looksInverted: ACCOUNT_KINDS[kind].isDebt && (balance ?? 0) > 0,
      };
    }),
  );

  protected edit({ key }: LinkedAccount, change: Edit): void {
    this.edits.update((edits) => new Map(edits).set(key, { ...edits.get(key), ...change }));
  }

  protected save(): void {
    const taken = new Set(this.accounts().map(({ name }) => nameKey(name)));
    const accounts = this.rows()
      .filter(({ account }) => this.edits().has(account.key))
      .map(({ account, target, inverted }) => ({
        key: account.key,
        inverted,
        ...(target === 'new'
          ? { newAccount: { name: freeName(account, taken), kind: account.kind } }
          : { realAccountId: target === '' ? null : Number(target) }),
      }));
    this.submission.send(LinksPageActions.accountsChosen({ id: this.link().id, choices: { accounts } }), () =>
      this.edits.set(new Map()),
    );
  }
}

/** Banks give many accounts one name, such as Checking. Adds the name to `taken`. */
function freeName({ name, bank }: LinkedAccount, taken: Set<string>): string {
  const withBank = truncate(`${bank} ${name}`.trim(), MAX_NAME_LENGTH - 5);
  let free = taken.has(nameKey(name)) ? withBank : name;
  for (let number = 2; taken.has(nameKey(free)); number += 1) free = `${withBank} ${number}`;
  taken.add(nameKey(free));
  return free;
}
