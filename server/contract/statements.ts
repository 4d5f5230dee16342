import { z } from 'zod';
import { dateField } from './fields.js';
import { messageSchema } from './message-schema.js';
import {
  CHARGE_SIGNS,
  COLUMN_ROLES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  STATEMENT_FORMATS,
  TABLE_GROUPINGS,
} from './statement-terms.js';

export type { ChargeSign, ColumnRole, DateOrder, DecimalMark, StatementFormat } from './statement-terms.js';

const MAX_COLUMNS = 500;

export const statementMappingSchema = z
  .strictObject({
    encoding: z.string().max(40).describe('For text that is not Unicode, such as `windows-1250`.'),
    separator: z.string().length(1),
    sheet: z.string().max(100).describe('The name of the sheet to read in a workbook.'),
    columns: z
      .array(z.enum(COLUMN_ROLES))
      .max(MAX_COLUMNS)
      .describe('The role of each column, from the left. `direction` marks a row as debit or credit.'),
    headings: z
      .array(z.string().max(200))
      .max(MAX_COLUMNS)
      .describe('The headings that `columns` was chosen for. A file with others is worked out afresh.'),
    dateOrder: z.enum(DATE_ORDERS),
    decimalMark: z.enum(DECIMAL_MARKS),
    charges: z.enum(CHARGE_SIGNS).describe('The sign of money going out, in a single amount column.'),
    debitMark: z
      .string()
      .max(40)
      .describe('In a `direction` column of two marks, the one for money going out.'),
    tables: z.enum(TABLE_GROUPINGS).describe('Whether the tables of one file are several accounts, or one.'),
    acceptsMismatch: z
      .boolean()
      .describe('Takes the rows though they do not add up to the balances. Never remembered.'),
  })
  .partial()
  .meta({ id: 'StatementMapping' });
/** A user's corrections. What is left out is worked out from the file. Merge two with a plain spread. */
export type StatementMapping = z.infer<typeof statementMappingSchema>;

export const statementRowSchema = z
  .object({
    date: dateField,
    amount: z.int().describe('Money going out is negative, on a card too.'),
    description: z.string(),
    payee: z.string().describe("The other party, without the bank's codes. Empty if the file names none."),
    purchasedOn: dateField.optional().describe('The day of the purchase, if the bank booked it later.'),
    line: z.int().describe('Where the row starts in the file, from 1.'),
    bankId: z.string().nullable().describe("The bank's own id. Banks do reuse one for different rows."),
    replacesBankId: z.string().optional().describe('The id of an earlier row that this one corrects.'),
  })
  .meta({ id: 'StatementRow' });
export type StatementRow = z.infer<typeof statementRowSchema>;

export const statementSchema = z
  .object({
    account: z.string().nullable().describe('The number or name that the file gives the account.'),
    currency: z.string().nullable().describe('Null if none is known. Amounts then have two digits.'),
    opening: z.int().nullable(),
    closing: z.int().nullable(),
    closingDate: dateField.nullable(),
    rows: z.array(statementRowSchema).describe('Booked rows only, in the order of the file.'),
    withdrawnRows: z
      .array(statementRowSchema)
      .optional()
      .describe('Earlier rows that the bank takes back, each named by its `bankId`.'),
    extent: z
      .object({ count: z.int(), from: dateField, to: dateField })
      .optional()
      .describe('What the file holds, where `rows` has only the first of its rows.'),
  })
  .meta({ id: 'Statement' });
export type Statement = z.infer<typeof statementSchema>;

export const unreadableRowSchema = z
  .object({
    line: z.int(),
    reason: z.string().describe('A sentence that names the value at fault.'),
    message: messageSchema,
  })
  .meta({ id: 'UnreadableRow' });
export type UnreadableRow = z.infer<typeof unreadableRowSchema>;

export const statementQuestionSchema = z
  .object({
    topic: z.enum(['encoding', 'sheet', 'columns', 'dateOrder', 'decimalMark', 'charges', 'balances']),
    why: z.string(),
    message: messageSchema,
    choices: z
      .array(z.object({ label: z.string(), message: messageSchema, mapping: statementMappingSchema }))
      .describe('The rows were read with the first. Empty if the columns have to be mapped one by one.'),
  })
  .meta({ id: 'StatementQuestion' });
export type StatementQuestion = z.infer<typeof statementQuestionSchema>;

export const statementTableSchema = z
  .object({
    mapping: statementMappingSchema.describe(
      'What the table was read with, given or worked out. Remember only what the user changes in it.',
    ),
    headings: z.array(z.string()).describe('One for each column; empty where the file has none.'),
    sampleRows: z.array(z.array(z.string())),
  })
  .meta({ id: 'StatementTable' });
export type StatementTable = z.infer<typeof statementTableSchema>;

export const statementFileSchema = z
  .object({
    format: z.enum(STATEMENT_FORMATS),
    statements: z
      .array(statementSchema)
      .describe('One for each account, in file order. None while the columns of a table are unknown.'),
    warnings: z.array(z.string()).describe('Sentences. They repeat neither `unreadable` nor `questions`.'),
    warningMessages: z.array(messageSchema).describe('The warnings as data, in the same order.'),
    unreadable: z.array(unreadableRowSchema),
    questions: z
      .array(statementQuestionSchema)
      .describe('What the file leaves open, for the user to settle.'),
    table: statementTableSchema.nullable().describe('For text tables, workbooks and web pages.'),
  })
  .meta({ id: 'StatementFile' });
export type StatementFile = z.infer<typeof statementFileSchema>;

export interface ReadOptions {
  /** Stands in where the file states none. A file wholly in other currencies is refused. */
  readonly currency?: string;
  /** Further currencies in which the caller can take a statement. */
  readonly otherCurrencies?: readonly string[];
  /** The account is a card, whose charges a table may list as positive. */
  readonly card?: boolean;
  readonly mapping?: StatementMapping;
}
