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
  detail: 'detail line',
};

const OTHER_FORMATS = {
  pdf: 'a PDF',
  picture: 'a picture',
  archive: 'a compressed archive',
  database: 'a database',
  document: 'a text document',
  html: 'a web page without a table',
  xml: 'XML of another kind than OFX, CAMT or a spreadsheet',
  json: 'JSON',
  binary: 'not text',
  zip: 'a ZIP archive without a statement in it',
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
  'file.balanceTooLate': ({ date, end }: { date: IsoDate; end: IsoDate }, f) =>
    `The file's balance is that of ${f.date(date)}, but its rows end on ${f.date(end)}, so the balance was left out.`,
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
  'file.damaged': 'This workbook or archive is damaged, or has a password; download it again.',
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
  'file.inArchive': ({ name, reason }: { name: string; reason: Message }, f) => `${name}: ${f.text(reason)}`,
  'file.inDollars': ({ currency }: { currency: string }) => `This statement is in $, not in ${currency}.`,
  'file.invalidAmount': ({ text }: { text: string }) => `${text} is not a valid amount in this currency.`,
  'file.invalidDate': ({ text }: { text: string }) => `${text} is not a valid date.`,
  'file.invalidUtf8': 'Some bytes are not valid UTF-8, and are shown as �.',
  'file.leftOut': (
    { kind, lines, count }: { kind: keyof typeof LEFT_OUT; lines: number[]; count: number },
    f,
  ) => `Left out ${f.count(count, LEFT_OUT[kind])} (${listed(lines, count)}).`,
  'file.looksLikeCard': 'This looks like a card, whose charges are listed as positive.',
  'file.markGoesOut': ({ mark }: { mark: string }) => `${mark} is money going out`,
  'file.mismatch':
    'The rows do not add up to what the file states, however it is read. Rows may be missing, or a column may be misread.',
  'file.noAmount': 'It has no amount.',
  'file.noClosingBalance': 'The file ends before its closing balance, so rows may be missing.',
  'file.noDate': 'It has no date.',
  'file.noDirection': 'It is marked neither as a credit nor as a debit.',
  'file.noMarks': 'That column does not give the direction',
  'file.noRate': ({ stated }: { stated: string }) => `It is in ${stated}, and has no usable rate.`,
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
    `This file is ${OTHER_FORMATS[format]}, which cash cannot read; download the statement as CSV, Excel, OFX, QIF, CAMT or MT940.`,
  'file.otherHeadings':
    'This file has other headings than the saved mapping, so its columns were worked out afresh.',
  'file.otherStatements': 'The file does not have the statement that was asked for; read it again.',
  'file.positiveDebits':
    'The rows that the file calls debits have positive amounts, which in OFX means money coming in.',
  'file.positivesAreCharges': "The positive amounts were read as the card's charges.",
  'file.positivesComeIn': 'Positive amounts are money coming in',
  'file.positivesGoOut': 'Positive amounts are money going out',
  'file.readingWithSum': ({ sum }: { sum: Amount }, f) => `The rows come to ${f.decimal(sum)}`,
  'file.rowsConverted': ({ stated, currency }: { stated: string; currency: string }) =>
    `Rows in ${stated} were converted to ${currency} at the rates in the file.`,
  'file.runningBalanceBreaks': ({ lines, count }: { lines: number[]; count: number }) =>
    `The running balance does not follow from the amounts (${listed(lines, count)}), so rows may be missing.`,
  'file.secondTable': 'It belongs to a second table, with other columns.',
  'file.sheet': ({ name }: { name: string }) => `Sheet ${name}`,
  'file.skippedInArchive': ({ name }: { name: string }) =>
    `Left out ${name}, which is no statement or is in another format than the rest.`,
  'file.tableTooLarge': 'This file has too many rows or columns; export a shorter period from your bank.',
  'file.takeAsRead': 'Take the rows as they are',
  'file.tooLarge': ({ megabytes }: { megabytes: number }) =>
    `This file is larger than ${megabytes} MB; export a shorter period from your bank.`,
  'file.tooManyCells': 'It has more cells than the other rows, and its amount is not clear.',
  'file.tooManyFiles': ({ max }: { max: number }) =>
    `This archive holds more than ${max} files; export a shorter period from your bank.`,
  'file.tooManyLines': 'This file has too many lines; export a shorter period from your bank.',
  'file.tooManyToPreview':
    'This file has more rows than one answer can hold. Ask for a sample, and import it through /api/imports/file.',
  'file.tooMuchAtOnce': 'This file is too much to read at once; export a shorter period from your bank.',
  'file.totalDiffers': ({ total }: { total: Amount }, f) =>
    `The rows do not add up to the total of ${f.decimal(total)} that the file states.`,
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
  'file.whichMark': ({ column }: { column: Message }, f) =>
    `The file does not show which mark in ${f.text(column)} stands for money going out.`,
  'file.whichReading': 'More than one reading adds up to the balances in the file.',
  'file.whichSheet': 'More than one sheet has rows, and only one is read.',
  'file.workbookEmpty': 'This workbook is empty.',
  'file.workbookTooLarge': ({ megabytes }: { megabytes: number }) =>
    `This workbook holds more than ${megabytes} MB; save it as CSV or XLSX, or export a shorter period.`,
  'file.workbookTooMuch':
    'This workbook takes too much memory or time to read; save it as CSV or XLSX, or export a shorter period.',
} satisfies Wordings;
