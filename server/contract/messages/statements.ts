// What cash says about a bank's file: refusals, warnings, questions and their choices.
import type { IsoDate } from '../dates.js';
import type { DateOrder } from '../statement-terms.js';
import type { Amount, Message, Wordings } from './formats.js';

const LEFT_OUT = {
  pending: 'pending row',
  unbooked: 'unbooked row',
  corrected: 'corrected row',
  cancelled: 'cancelled row',
  securities: 'securities transaction',
  balance: 'balance line',
  total: 'total',
};

const OTHER_FORMATS = {
  pdf: 'a PDF',
  oldExcel: 'an old Excel file (.xls) or one with a password',
  picture: 'a picture',
  archive: 'a compressed archive',
  database: 'a database',
  document: 'a text document',
  html: 'a web page',
  xml: 'XML of another kind than OFX or CAMT',
  json: 'JSON',
  binary: 'not text',
  zip: 'a ZIP archive other than an XLSX workbook',
};

const DATE_ORDERS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };

function listed(lines: readonly number[], count: number): string {
  return `${count === 1 ? 'line' : 'lines'} ${lines.join(', ')}${count > lines.length ? ', …' : ''}`;
}

export const STATEMENT_NOTES = {
  'file.aboveHeader': 'It stands above the header.',
  'file.allIncoming': 'No amount has a sign, so all were read as money coming in.',
  'file.amountsFrom': ({ column }: { column: Message }, f) => `Amounts from ${f.text(column)}`,
  'file.asFraction': ({ limit }: { limit: number }) => `It is less than ${limit}`,
  'file.asThousands': ({ digits }: { digits: string }) => `It is ${digits}`,
  'file.balancesDiffer': (
    {
      account,
      opening,
      reached,
      closing,
    }: { account: string | null; opening: Amount; reached: Amount; closing: Amount },
    f,
  ) =>
    `The balances${account === null ? '' : ` of ${account}`} do not add up: the rows lead from ${f.decimal(opening)} to ${f.decimal(reached)}, but the file states ${f.decimal(closing)}.`,
  'file.camtEmpty': 'This CAMT file holds no statement.',
  'file.camtEntities': ({ line }: { line: number }) =>
    `This CAMT file declares XML entities, which cash does not expand, on line ${line}; download it again.`,
  'file.camtMalformed': ({ line }: { line: number }) =>
    `This CAMT file is cut short or is not well-formed XML on line ${line}; download it again.`,
  'file.camtUnknown': ({ line }: { line: number }) =>
    `This CAMT file has an unknown structure on line ${line}; download it again.`,
  'file.cardSignUnknown':
    "The file does not show whether the card's charges are its positive or its negative amounts.",
  'file.column': ({ heading, number }: { heading: string; number: number }) =>
    heading === '' ? `column ${number}` : `"${heading}"`,
  'file.columnsAsFound': 'As they were found',
  'file.columnsNotFound': 'The columns with the dates and the amounts could not be found.',
  'file.dateOrder': ({ order, date }: { order: DateOrder; date: IsoDate | null }, f) =>
    `${DATE_ORDERS[order]}: ${date === null ? 'no such day' : f.date(date)}`,
  'file.datesFrom': ({ column }: { column: Message }, f) => `Dates from ${f.text(column)}`,
  'file.debitsComeIn': 'They are money coming in',
  'file.debitsFrom': ({ column }: { column: Message }, f) => `Money going out is in ${f.text(column)}`,
  'file.debitsGoOut': 'They are money going out',
  'file.directionUnknown': 'No amount has a sign, and nothing else shows which way the money went.',
  'file.doesNotFit': ({ text }: { text: string }) => `${text} does not fit the columns.`,
  'file.empty': 'This file is empty.',
  'file.encoding': ({ encoding, sample }: { encoding: string; sample: string }) => `${sample} (${encoding})`,
  'file.encodingAssumed': ({ encoding, sample }: { encoding: string; sample: string }) =>
    `The file does not name its encoding, and was read as ${encoding}, which gives ${sample}; choose another encoding if those letters are wrong.`,
  'file.endsEarly': 'The file ends too early, so rows may be missing; download it again.',
  'file.feesIncluded': ({ column }: { column: Message }, f) =>
    `The file does not show whether its amounts include the fees in ${f.text(column)}.`,
  'file.feesInside': 'The fees are included',
  'file.feesOnTop': 'The fees come on top',
  'file.inDollars': ({ currency }: { currency: string }) => `This statement is in $, not in ${currency}.`,
  'file.invalidAmount': ({ text }: { text: string }) => `${text} is not a valid amount in this currency.`,
  'file.invalidDate': ({ text }: { text: string }) => `${text} is not a valid date.`,
  'file.invalidUtf8': 'Some bytes are not valid UTF-8, and are shown as �.',
  'file.leftOut': (
    { kind, lines, count }: { kind: keyof typeof LEFT_OUT; lines: number[]; count: number },
    f,
  ) => `Left out ${f.count(count, LEFT_OUT[kind])} (${listed(lines, count)}).`,
  'file.looksLikeCard': 'This looks like a card, whose charges are listed as positive.',
  'file.noAmount': 'It has no amount.',
  'file.noClosingBalance': 'The file ends before its closing balance, so rows may be missing.',
  'file.noDate': 'It has no date.',
  'file.noDirection': 'It is marked neither as a credit nor as a debit.',
  'file.noSign': 'Its amount has no sign, and no earlier balance shows one.',
  'file.noSuchSheet': ({ wanted, taken }: { wanted: string; taken: string }) =>
    `There is no sheet ${wanted}, so ${taken} was read.`,
  'file.notMt940Movement': ({ text }: { text: string }) =>
    `${text} is not a date followed by C or D and an amount.`,
  'file.ofxEmpty': 'This OFX file holds no statement.',
  'file.ofxError': ({ text }: { text: string }) => `This OFX file holds no statement; the bank says ${text}.`,
  'file.otherCurrency': ({ stated, wanted }: { stated: string; wanted: string }) =>
    `This statement is in ${stated}, not in ${wanted}.`,
  'file.otherFormat': ({ format }: { format: keyof typeof OTHER_FORMATS }) =>
    `This file is ${OTHER_FORMATS[format]}, which cash cannot read; download the statement as CSV, XLSX, OFX, QIF, CAMT or MT940.`,
  'file.otherHeadings':
    'This file has other headings than the saved mapping, so its columns were worked out afresh.',
  'file.positiveDebits':
    'The rows that the file calls debits have positive amounts, which in OFX means money coming in.',
  'file.positivesAreCharges': "The positive amounts were read as the card's charges.",
  'file.positivesComeIn': 'Positive amounts are money coming in',
  'file.positivesGoOut': 'Positive amounts are money going out',
  'file.rowsInOtherCurrency': ({ stated, currency }: { stated: string; currency: string }) =>
    `Some rows are marked as ${stated}; their amounts were taken as ${currency}, unconverted.`,
  'file.runningBalanceBreaks': ({ lines, count }: { lines: number[]; count: number }) =>
    `The running balance does not follow from the amounts (${listed(lines, count)}), so rows may be missing.`,
  'file.secondTable': 'It belongs to a second table, with other columns.',
  'file.sheet': ({ name }: { name: string }) => `Sheet ${name}`,
  'file.tableTooLarge': 'This file has too many rows or columns; export a shorter period from your bank.',
  'file.tooLarge': ({ megabytes }: { megabytes: number }) =>
    `This file is larger than ${megabytes} MB; export a shorter period from your bank.`,
  'file.tooManyCells': 'It has more cells than the header.',
  'file.tooManyLines': 'This file has too many lines; export a shorter period from your bank.',
  'file.tooManyToPreview':
    'This file has more rows than one preview can hold. Export a shorter period, or use "cash import".',
  'file.tooMuchAtOnce': 'This file is too much to read at once; export a shorter period from your bank.',
  'file.unknownEncoding': ({ encoding }: { encoding: string }) =>
    `${encoding} is not a known encoding; try windows-1252.`,
  'file.unknownMark': ({ text }: { text: string }) => `${text} marks it neither as a debit nor as a credit.`,
  'file.unpacksTooLarge': ({ megabytes }: { megabytes: number }) =>
    `This file unpacks to more than ${megabytes} MB; export a shorter period from your bank.`,
  'file.unreadableRows': ({ count, line, reason }: { count: number; line: number; reason: Message }, f) =>
    `${f.count(count, 'row')} cannot be read, the first on line ${line}: ${f.text(reason)}`,
  'file.whichAmountColumn': 'More than one column could hold the amounts.',
  'file.whichDateColumn': 'The file does not say which of its dates is the booking date.',
  'file.whichDateOrder': ({ example }: { example: string }) =>
    `The file does not show the order of day, month and year in dates such as ${example}.`,
  'file.whichDebitColumn': ({ left, right }: { left: Message; right: Message }, f) =>
    `The file does not show whether ${f.text(left)} or ${f.text(right)} holds the money going out.`,
  'file.whichDecimalMark': ({ example }: { example: string }) =>
    `The file does not show whether the mark in ${example} sets off thousands or decimals.`,
  'file.whichEncoding': ({ encoding, sample }: { encoding: string; sample: string }) =>
    `The file does not name its encoding, and was read as ${encoding}, which gives ${sample}.`,
  'file.whichSheet': 'More than one sheet has rows, and only one is read.',
  'file.workbookEmpty': 'This workbook is empty.',
  'file.xlsxDamaged': 'This XLSX file is damaged; download it again.',
} satisfies Wordings;
