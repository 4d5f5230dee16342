import { z } from 'zod';
import { nameField, textField } from './fields.js';
import { MIN_PASSWORD_LENGTH } from './limits.js';
import { fieldError } from './message-schema.js';

const typedPasswordField = textField(1000);
const newPasswordField = typedPasswordField.min(
  MIN_PASSWORD_LENGTH,
  fieldError('field.passwordTooShort', { min: MIN_PASSWORD_LENGTH }),
);

export const userSchema = z.object({ id: z.int(), name: z.string() }).meta({ id: 'User' });
export type User = z.infer<typeof userSchema>;

export const newUserSchema = z.strictObject({ name: nameField, password: newPasswordField });
export type NewUser = z.infer<typeof newUserSchema>;

export const credentialsSchema = z.strictObject({ name: nameField, password: typedPasswordField });
export type Credentials = z.infer<typeof credentialsSchema>;

export const sessionSchema = z.object({
  user: userSchema.nullable().describe('Null in a book without users.'),
});
export type SignedIn = z.infer<typeof sessionSchema>;

export const passwordChangeSchema = z.strictObject({
  currentPassword: typedPasswordField,
  password: newPasswordField,
});
export type PasswordChange = z.infer<typeof passwordChangeSchema>;

export const tokenSchema = z
  .object({ id: z.int(), name: z.string(), readOnly: z.boolean(), createdAt: z.iso.datetime() })
  .meta({ id: 'Token' });
export type Token = z.infer<typeof tokenSchema>;

export const newTokenSchema = z.strictObject({ name: nameField, readOnly: z.boolean().default(false) });
export type NewToken = z.infer<typeof newTokenSchema>;

export const issuedTokenSchema = tokenSchema.extend({
  secret: z.string().describe('Send it as `Authorization: Bearer …`. It is shown this once.'),
});
export type IssuedToken = z.infer<typeof issuedTokenSchema>;
