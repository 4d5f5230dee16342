import { type Command, Option } from 'commander';
import {
  CHARGE_SIGNS,
  COLUMN_ROLES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  TABLE_GROUPINGS,
} from '../contract/statement-terms.js';
import type {
  ColumnRole,
  StatementFile,
  StatementMapping,
  StatementQuestion,
} from '../contract/statements.js';

export interface MappingFlags extends Omit<StatementMapping, 'columns' | 'headings'> {
  readonly columns?: string;
}

/** The flags that correct what is worked out from a statement, for each command that reads one. */
export function addMappingFlags(command: Command): Command {
  return command
    .addOption(new Option('--date-order <order>', 'the order of day, month and year').choices(DATE_ORDERS))
    .addOption(new Option('--decimal-mark <mark>', 'the decimal mark, for 1,234').choices(DECIMAL_MARKS))
    .addOption(new Option('--charges <sign>', 'the sign of money going out').choices(CHARGE_SIGNS))
    .option('--debit-mark <text>', 'in a column of two marks, the one for money going out')
    .addOption(
      new Option('--tables <how>', "whether a file's tables are several accounts or one").choices(
        TABLE_GROUPINGS,
      ),
    )
    .option('--columns <roles>', `each column's role, with commas between: ${COLUMN_ROLES.join(', ')}`)
    .option('--separator <character>', 'what stands between the columns, or "tab"')
    .option('--sheet <name>', 'the sheet to read in a workbook')
    .option('--encoding <name>', 'for text that is not Unicode, such as windows-1250');
}

/** Has only the flags that were given, so that it can be spread over a remembered mapping. */
export function mappingOf(flags: MappingFlags): StatementMapping {
  const { dateOrder, decimalMark, charges, debitMark, tables, sheet, encoding } = flags;
  const separator = flags.separator === 'tab' ? '\t' : flags.separator;
  if (separator !== undefined && separator.length !== 1) {
    throw new Error('Give --separator one character, or "tab".');
  }
  const columns = flags.columns?.split(',').map(roleNamed);
  const mapping = { dateOrder, decimalMark, charges, debitMark, tables, sheet, encoding, separator, columns };
  return Object.fromEntries(Object.entries(mapping).filter(([, value]) => value !== undefined));
}

function roleNamed(name: string): ColumnRole {
  const role = COLUMN_ROLES.find((known) => known.toLowerCase() === (name.trim().toLowerCase() || 'ignore'));
  if (role) return role;
  throw new Error(`"${name}" is not a column role; use ${COLUMN_ROLES.join(', ')}.`);
}

/** The file's warnings, questions and unreadable rows as sentences, each question with its flags. */
export function allWarnings({ warnings, questions, unreadable }: StatementFile): string[] {
  return [
    ...openQuestions(questions).map(describeQuestion),
    ...unreadable.map(({ line, reason }) => `Line ${line} cannot be read. ${reason}`),
    ...warnings,
  ];
}

/** A script cannot be asked about each file's balances, so a command only warns where they do not add up. */
export function openQuestions(questions: readonly StatementQuestion[]): StatementQuestion[] {
  return questions.filter(({ topic }) => topic !== 'balances');
}

export function refuseUnknownColumns({ questions }: StatementFile): void {
  const question = questions.find(({ choices }) => choices.length === 0);
  if (question) throw new Error(describeQuestion(question));
}

export function describeQuestion({ why, choices }: StatementQuestion): string {
  const cause = why.replace(/\.$/, '');
  const [taken, ...others] = choices.map(({ label, mapping }) => `${flagsFor(mapping)} (${label})`);
  return taken === undefined
    ? `${cause}; if this is a statement, name its columns, as in --columns date,description,amount.`
    : `${cause}; settle it with ${taken}, which is assumed, or ${others.join(' or ')}.`;
}

function flagsFor({ headings: _headings, ...mapping }: StatementMapping): string {
  return Object.entries(mapping)
    .map(([name, value]) => {
      const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      return `--${flag} ${/^[\w.,-]+$/.test(String(value)) ? String(value) : JSON.stringify(value)}`;
    })
    .join(' ');
}
