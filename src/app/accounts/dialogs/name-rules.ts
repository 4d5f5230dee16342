import { Validators, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { MAX_NAME_LENGTH } from '@contract/limits';

function isNamed({ value }: AbstractControl<string>): ValidationErrors | null {
  return value.trim() ? null : { message: 'Give it a name.' };
}

export const NAME_RULES = [isNamed, Validators.maxLength(MAX_NAME_LENGTH)];
