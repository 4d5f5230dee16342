import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import {
  type AbstractControl,
  type FormControl,
  ReactiveFormsModule,
  type ValidationErrors,
} from '@angular/forms';
import { findTags } from '@contract/text';
import { Combobox } from '../../../ui/fields/combobox';
import { EntryClient } from '../../entries/entry-client';
import { suggestions } from '../../entries/suggestions';

export function withoutHash(text: string): string {
  return text.replace(/^#/, '');
}

export function validTag({ value }: AbstractControl<string | null>): ValidationErrors | null {
  const tag = withoutHash(value ?? '');
  const isValid = !value || findTags(`#${tag}`)[0] === tag.toLowerCase().normalize('NFC');
  return isValid ? null : { message: 'A tag is one word with a letter in it.' };
}

/** A tag, with or without its `#`, and those in use as suggestions. */
@Component({
  selector: 'cash-tag-field',
  imports: [Combobox, ReactiveFormsModule],
  template: `
    <cash-combobox
      freeText
      label="Tag"
      [placeholder]="placeholder()"
      [choices]="choices()"
      [loading]="tags.loading()"
      [formControl]="control()"
      (searched)="tags.search($event)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TagField {
  private readonly client = inject(EntryClient);

  readonly control = input.required<FormControl<string | null>>();
  readonly placeholder = input('');

  protected readonly tags = suggestions((text) => this.client.tags(withoutHash(text)));
  protected readonly choices = computed(() =>
    this.tags.choices().map(({ value }) => ({ value, label: `#${value}` })),
  );
}
