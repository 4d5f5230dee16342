import { z } from 'zod';
import { realAccountSchema } from './accounts.js';
import { currencyField, dateField, idField, nameField, textField } from './fields.js';
import { MAX_ACCOUNTS } from './limits.js';
import { fieldError, messageSchema } from './message-schema.js';

export const providerSchema = z.enum(['simplefin', 'enableBanking']);
export type ProviderName = z.infer<typeof providerSchema>;

const filledField = (maxLength: number): z.ZodString =>
  textField(maxLength).trim().min(1, fieldError('field.needed'));

export const linkAccessSchema = z.discriminatedUnion(
  'provider',
  [
    z.strictObject({ provider: z.literal('simplefin'), setupToken: filledField(4000) }),
    z.strictObject({
      provider: z.literal('enableBanking'),
      applicationId: filledField(200).optional(),
      privateKey: filledField(20_000).optional().describe('As PEM.'),
      likeId: idField
        .optional()
        .describe('In place of those two: a link whose application serves this one too.'),
    }),
  ],
  fieldError('field.provider'),
);
export type LinkAccess = z.infer<typeof linkAccessSchema>;

export const linkProblemSchema = z
  .object({
    code: z.enum([
      'link_again',
      'sign_in',
      'consent_ending',
      'unpaid',
      'unattached',
      'silent',
      'balance_differs',
      'failed',
      'wait',
      'notice',
    ]),
    detail: z.string(),
    message: messageSchema,
    realAccountId: z.int().optional(),
  })
  .meta({ id: 'LinkProblem' });
export type LinkProblem = z.infer<typeof linkProblemSchema>;

const linkedAccountSchema = z.object({
  key: z.string().describe('Names it within its link.'),
  name: z.string(),
  bank: z.string(),
  kind: realAccountSchema.shape.kind.describe('What it most likely is.'),
  currency: currencyField,
  balance: z.int().nullable().describe('As the provider last gave it, with its own sign.'),
  balanceDate: dateField.nullable(),
  realAccountId: z.int().nullable().describe('Where its rows go.'),
  inverted: z.boolean().describe('The provider gives a debt as a positive balance.'),
  missing: z.boolean().describe('The provider no longer lists it.'),
});

/** What a link remembers of one of the provider's accounts. */
export const storedAccountSchema = linkedAccountSchema.extend({
  remoteId: z.string(),
  /** Within what `remoteId` is unique. */
  scope: z.string(),
  fetchedThrough: dateField.nullable(),
  /** When the provider last heard from the bank. */
  updatedOn: dateField.nullable(),
  hasBroughtRows: z.boolean(),
  madeForLink: z.boolean(),
  /** Set for an account that was made for the link, until a fetch has given it its opening balance. */
  needsOpening: z.boolean(),
});
export type StoredAccount = z.infer<typeof storedAccountSchema>;

export const bankLinkSchema = z
  .object({
    id: z.int(),
    provider: providerSchema,
    name: z.string(),
    fetchedAt: z.string().nullable().describe('When the provider last answered.'),
    consentEnds: dateField.nullable(),
    accounts: z.array(
      linkedAccountSchema.extend({ difference: z.int().describe("The bank's balance less the book's.") }),
    ),
    problems: z.array(linkProblemSchema),
  })
  .meta({ id: 'BankLink' });
export type BankLink = z.infer<typeof bankLinkSchema>;

export const accountChoicesSchema = z.strictObject({
  accounts: z
    .array(
      z.strictObject({
        key: z.string().max(500),
        realAccountId: idField.nullish().describe('Null stops its fetching.'),
        newAccount: z.strictObject({ name: nameField, kind: realAccountSchema.shape.kind }).optional(),
        inverted: z.boolean().optional(),
      }),
    )
    .max(MAX_ACCOUNTS),
});
export type AccountChoices = z.infer<typeof accountChoicesSchema>;

export const fetchResultSchema = z.object({
  added: z.int(),
  matched: z.int(),
  skipped: z.int(),
  problems: z.array(linkProblemSchema),
});
export type FetchResult = z.infer<typeof fetchResultSchema>;

const countryField = z.string().regex(/^[A-Z]{2}$/, fieldError('field.country'));
export const bankSearchSchema = z.strictObject({ country: countryField });
export const bankListSchema = z.object({ names: z.array(z.string()) });
export type BankList = z.infer<typeof bankListSchema>;

export const consentRequestSchema = z.strictObject({
  bank: z
    .strictObject({ name: filledField(200), country: countryField })
    .optional()
    .describe('To renew, leave it out.'),
  returnUrl: z
    .string()
    .max(2000)
    .optional()
    .describe('Used if the application has it among its redirect URLs.'),
});
export type ConsentRequest = z.infer<typeof consentRequestSchema>;

export const consentStartSchema = z.object({
  url: z.string().describe('Where the user signs in to the bank.'),
  returnUrl: z.string().describe('Where the bank sends the user afterwards.'),
});
export type ConsentStart = z.infer<typeof consentStartSchema>;

export const consentEndSchema = z.strictObject({
  address: filledField(8000).describe('The whole address that the bank has sent the user to.'),
});
