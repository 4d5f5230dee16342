import { Validators } from '@angular/forms';
import { MIN_PASSWORD_LENGTH } from '@contract/limits';
import { needed } from '../ui/fields/form-errors';

export const PASSWORD_RULES = [needed('Choose a password.'), Validators.minLength(MIN_PASSWORD_LENGTH)];
export const PASSWORD_HINT = `At least ${MIN_PASSWORD_LENGTH} characters.`;
