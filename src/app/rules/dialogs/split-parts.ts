import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  type FormArray,
  FormControl,
  FormGroup,
  ReactiveFormsModule,
  type ValidatorFn,
} from '@angular/forms';
import type { Money } from '@contract/money';
import type { RuleSplitPart } from '@contract/rules';
import { Plus, X } from 'lucide';
import { AmountField } from '../../ui/fields/amount-field';
import type { Choice } from '../../ui/fields/choice';
import { Combobox } from '../../ui/fields/combobox';
import { Field } from '../../ui/fields/field';
import { needed } from '../../ui/fields/form-errors';
import { Icon } from '../../ui/icon';
import { SingleClick } from '../../ui/single-click';

export type PartGroup = FormGroup<{
  accountId: FormControl<number | null>;
  unit: FormControl<'amount' | 'share'>;
  amount: FormControl<Money | null>;
  share: FormControl<number | null>;
}>;

export function partGroup(part?: RuleSplitPart): PartGroup {
  const unit = new FormControl<'amount' | 'share'>(part?.amount ? 'amount' : 'share', { nonNullable: true });
  const neededFor =
    (chosen: 'amount' | 'share'): ValidatorFn =>
    (control) =>
      unit.value === chosen ? needed(`Give the ${chosen}.`)(control) : null;
  const amount = new FormControl(part?.amount ?? null, neededFor('amount'));
  const share = new FormControl(part?.share ?? 1, neededFor('share'));
  unit.valueChanges.subscribe(() => [amount, share].forEach((field) => field.updateValueAndValidity()));
  const accountId = new FormControl(part?.accountId ?? null, needed('Choose a pot.'));
  return new FormGroup({ accountId, unit, amount, share });
}

export function toSplit(parts: FormArray<PartGroup>): RuleSplitPart[] {
  return parts
    .getRawValue()
    .map(({ accountId, unit, ...sizes }) => ({ accountId: accountId ?? 0, [unit]: sizes[unit] }));
}

/** The pots among which a rule splits a row, each with an amount or a share. */
@Component({
  selector: 'cash-split-parts',
  imports: [AmountField, Combobox, Field, Icon, ReactiveFormsModule, SingleClick],
  template: `
    @for (part of parts().controls; track part) {
      @let name = 'Part ' + ($index + 1);
      <div class="part" [formGroup]="part">
        <cash-combobox
          hideLabel
          placeholder="Pot"
          formControlName="accountId"
          [label]="name + ' pot'"
          [choices]="pots()"
        />
        <cash-field hideLabel [label]="name + ' by'">
          <select formControlName="unit">
            <option value="share">Share</option>
            <option value="amount">Amount</option>
          </select>
        </cash-field>
        @if (part.controls.unit.value === 'amount') {
          <cash-amount-field hideLabel formControlName="amount" [label]="name + ' amount'" />
        } @else {
          <cash-field hideLabel [label]="name + ' share'"
            ><input type="number" inputmode="numeric" formControlName="share"
          /></cash-field>
        }
        <button
          type="button"
          class="button ghost icon"
          [attr.aria-label]="'Remove part ' + ($index + 1)"
          (cashSingleClick)="parts().removeAt($index)"
        >
          <cash-icon [icon]="icons.X" />
        </button>
      </div>
    }
    <div class="cluster">
      <button type="button" class="button small" (click)="parts().push(newPart())">
        <cash-icon [icon]="icons.Plus" />Add a part
      </button>
      <span class="muted small">Amounts come first. Shares of 3 and 1 divide the rest as 75% and 25%.</span>
    </div>
  `,
  styles: `
    :host {
      display: grid;
      gap: var(--space-2);
      margin-bottom: var(--space-4);
    }
    .part {
      display: grid;
      grid-template-columns: minmax(0, 2fr) minmax(94px, 1fr) minmax(0, 1fr) auto;
      gap: var(--space-2);
    }
  `,
  host: { class: 'compact-fields', role: 'group', 'aria-label': 'Parts' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SplitParts {
  readonly parts = input.required<FormArray<PartGroup>>();
  readonly pots = input.required<readonly Choice<number>[]>();

  protected readonly icons = { Plus, X };
  protected readonly newPart = partGroup;
}
