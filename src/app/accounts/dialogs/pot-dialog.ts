import { DIALOG_DATA } from '@angular/cdk/dialog';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import type { Account, NewAccount } from '@contract/accounts';
import { MAX_NAME_LENGTH } from '@contract/limits';
import { nameKey } from '@contract/text';
import { Store } from '@ngrx/store';
import { selectCurrencies, selectIsMixed } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Combobox } from '../../ui/fields/combobox';
import { Field } from '../../ui/fields/field';
import { CURRENCY } from '../../ui/format/locale';
import { AccountFormActions } from '../state/accounts-actions';
import { selectGroupNames } from '../state/accounts-selectors';
import { NAME_RULES } from './name-rules';

/** The pot to edit, or else the group in which to add one. */
export interface PotRequest {
  readonly pot?: Account;
  readonly group?: string | null;
}

@Component({
  selector: 'cash-pot-dialog',
  imports: [Combobox, DialogFrame, Field, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame [heading]="existing ? 'Edit ' + existing.name : 'Add a pot'">
      <form [formGroup]="form" (ngSubmit)="save()" (keydown.shift.enter)="saveAndStay($event)">
        <div class="dialog-body fields">
          <cash-field label="Name"
            ><input #name formControlName="name" autocomplete="off" placeholder="Such as Groceries"
          /></cash-field>
          <cash-combobox
            label="Group"
            formControlName="potGroup"
            freeText
            placeholder="None"
            hint="Choose one, or type a new one."
            [choices]="groups()"
          />
          @if (isMixed()) {
            <cash-field label="Currency">
              <select formControlName="currency">
                @for (currency of currencies(); track currency) {
                  <option [value]="currency">{{ currency }}</option>
                }
              </select>
            </cash-field>
          }
        </div>
        <cash-form-footer [submission]="submission" [action]="existing ? 'Save' : 'Add pot'">
          @if (!existing) {
            <button type="button" class="button" title="Shift+Enter" (click)="saveAndStay($event)">
              Save and add another
            </button>
          }
        </cash-form-footer>
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PotDialog {
  private readonly request = inject<PotRequest>(DIALOG_DATA);
  private readonly groupNames = inject(Store).selectSignal(selectGroupNames);
  private readonly nameInput = viewChild.required<ElementRef<HTMLElement>>('name');

  protected readonly existing = this.request.pot;
  protected readonly groups = computed(() => this.groupNames().map((name) => ({ value: name, label: name })));
  protected readonly currencies = inject(Store).selectSignal(selectCurrencies);
  protected readonly isMixed = inject(Store).selectSignal(selectIsMixed);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.existing?.name ?? '', NAME_RULES],
    currency: this.existing?.currency ?? inject(CURRENCY)(),
    potGroup: [this.existing?.potGroup ?? this.request.group ?? null, Validators.maxLength(MAX_NAME_LENGTH)],
  });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    this.submission.submit(() =>
      this.existing
        ? AccountFormActions.potEdited({ id: this.existing.id, pot: this.typedPot() })
        : AccountFormActions.potAdded({ pot: this.typedPot() }),
    );
  }

  protected saveAndStay(event: Event): void {
    if (this.existing) return;
    event.preventDefault();
    this.submission.submit(
      () => AccountFormActions.potAdded({ pot: this.typedPot() }),
      () => {
        this.nameInput().nativeElement.focus();
        this.form.controls.name.reset();
        this.form.markAsPristine();
      },
    );
  }

  private typedPot(): NewAccount {
    const { name, potGroup, currency } = this.form.getRawValue();
    const typed = potGroup?.trim() ?? '';
    const known = this.groupNames().find((group) => nameKey(group) === nameKey(typed));
    return {
      name: name.trim(),
      potGroup: typed === '' ? null : (known ?? typed),
      ...(this.isMixed() && { currency }),
    };
  }
}
