// Why a change to the book is turned down. Each says what to do instead.
import type { IsoDate } from '../dates.js';
import type { Amount, Message, Wordings } from './formats.js';

const THINGS = {
  account: 'account',
  realAccount: 'real account',
  asset: 'asset',
  card: 'card',
  transaction: 'transaction',
  change: 'change',
  rule: 'rule',
  schedule: 'schedule',
  user: 'user',
  token: 'token of yours',
};

interface Priced {
  readonly name: string;
  readonly currency: string;
}

export const REFUSALS = {
  'account.archived': ({ name }: { name: string }) => `${name} is archived. Reopen it first.`,
  'account.chooseAnother': 'Choose another account.',
  'account.chooseRealAccount': ({ name, choices }: { name: string; choices: string }) =>
    `Choose the real account to use for ${name}: ${choices}.`,
  'account.connectedAlready': ({ name, owner }: { name: string; owner: string }) =>
    `${name} is connected to ${owner}. Disconnect that first.`,
  'account.disconnected': ({ name }: { name: string }) =>
    `${name} is disconnected. Connect an account to it first.`,
  'account.holdingsElsewhere': ({ name, elsewhere }: { name: string; elsewhere: string }) =>
    `${name} would have money in ${elsewhere}, but a connected account keeps all of it in its own real account. Move that money, or keep ${name} as a pot.`,
  'account.holdsPots': ({ name }: { name: string }) =>
    `Pots still have money in ${name}. Move it out before you archive it.`,
  'account.inUse': ({ name }: { name: string }) =>
    `${name} has transactions, so it cannot be deleted. Archive it instead.`,
  'account.isConnected': ({ name }: { name: string }) => `${name} is a connected account. Choose a pot.`,
  'account.isPot': ({ name }: { name: string }) => `${name} is a pot. Choose a connected account.`,
  'account.nameTaken': ({ name }: { name: string }) =>
    `There is already an account called ${name}. Choose another name.`,
  'account.namedTwice': 'Name each account once.',
  'account.needsHeir': ({ name }: { name: string }) =>
    `Choose a bank account, card or wallet to take over what is left in ${name}.`,
  'account.noBank': ({ name }: { name: string }) =>
    `Add a bank account first, since the money of ${name} has to lie somewhere.`,
  'account.noBankIn': ({ name, currency }: { name: string; currency: string }) =>
    `Add a bank account or a wallet in ${currency} first, since the money of ${name} has to lie somewhere.`,
  'account.notEmpty': ({ name }: { name: string }) =>
    `${name} still holds money. Move it out before you archive it.`,
  'account.onlyForCards': 'Only a card has this.',
  'account.ownRealAccount': ({ name }: { name: string }) =>
    `${name} keeps its money in its own real account, and cannot use another.`,
  'account.potNeedsHeir': ({ name }: { name: string }) =>
    `Choose a pot to take over what is left in ${name}.`,
  'account.same': 'Choose two different accounts.',
  'account.sameValue': 'That is its value already.',
  'account.tooMany': ({ max }: { max: number }) => `A book has at most ${max} accounts. Delete one first.`,
  'account.unknown': ({ id }: { id: number }) => `There is no account with the id ${id}.`,
  'account.unknownReal': ({ id }: { id: number }) => `There is no real account with the id ${id}.`,
  'attachment.missing': ({ name }: { name: string }) =>
    `${name} was not in the backup that this book was restored from. Attach it again, or restore with the backups' folder of receipts.`,
  'attachment.notFound': ({ id }: { id: number }) => `There is no receipt ${id}.`,
  'attachment.tooLarge': ({ megabytes }: { megabytes: number }) =>
    `A receipt may have ${megabytes} MB at most.`,
  'attachment.wrongType': 'A receipt must be a PDF or a photo: JPEG, PNG, WebP, GIF, HEIC or AVIF.',
  'book.currencyFixed': ({ name, currency }: Priced) =>
    `${name} is in ${currency}. The book’s currency can only change while all accounts share it.`,
  'book.decimalsFixed': (
    { kept, currency, digits }: { kept: Message; currency: string; digits: number },
    f,
  ) =>
    `The book has ${f.text(kept)} in ${currency}, so it can only change to a currency with ${digits} decimals.`,
  'book.hasFixedPayment': "a card's fixed payment",
  'book.hasGoals': 'goals',
  'book.hasLoan': "a loan's payment",
  'book.hasRules': 'rules for amounts',
  'book.hasSchedules': 'schedules',
  'book.hasTransactions': 'transactions',
  'budget.invalidMonth': 'Give a month from 1900 to 2199 as YYYY-MM.',
  'currency.differs': ({ a, b }: { a: Priced; b: Priced }) =>
    `${a.name} is in ${a.currency} and ${b.name} in ${b.currency}. Choose two accounts in one currency.`,
  'currency.fixed': ({ name, currency }: Priced) =>
    `${name} has amounts in ${currency} already, so its currency cannot change. Add a new account instead.`,
  'currency.intoPot': ({ a, b }: { a: Priced; b: Priced }) =>
    `${a.name} is in ${a.currency} and the pot ${b.name} in ${b.currency}. Exchange the money into a bank account in ${b.currency} first.`,
  'currency.notConverted': ({ currency }: { currency: string }) =>
    `Both sides are in ${currency}, so there is no converted amount.`,
  'currency.oneSideZero': 'Give an amount above zero for both sides of an exchange.',
  'currency.outdated': 'The currency of one of its accounts has changed.',
  'entry.balanceTooLarge': 'This would make a balance larger than cash can hold.',
  'entry.confirmed': ({ date, state, bank }: { date: IsoDate; state: string; bank: string }, f) =>
    `This transaction of ${f.date(date)} is ${state} at ${bank}. To change it anyway, send "confirm": true, or ?confirm=true with a DELETE.`,
  'entry.noAccount': 'Name the account that the money comes from or goes to.',
  'entry.noMovement': 'This transaction moves nothing in that real account.',
  'entry.noRoomForTag': ({ date }: { date: IsoDate }, f) =>
    `The description of the transaction of ${f.date(date)} has no room for another tag.`,
  'entry.notSingle': ({ date }: { date: IsoDate }, f) =>
    `The row of ${f.date(date)} is a transfer or a split. Edit it on its own.`,
  'entry.partOfGroup': ({ id }: { id: number }) =>
    `This transaction is part of a group. Change the whole group at /api/entries/${id}.`,
  'entry.refundNeedsIncome': 'Only an income can be a refund.',
  'entry.stale': 'This transaction was changed after you opened it. Look at what it is now, and save again.',
  'entry.tooMuch': 'This would move more at once than cash can record.',
  'forecast.dateRange': ({ from, to }: { from: IsoDate; to: IsoDate }, f) =>
    `Give a date from ${f.date(from)} to ${f.date(to)}.`,
  'forecast.tooMuch': 'Too much is scheduled to look that far ahead. Choose an earlier date.',
  'goal.datePassed': 'This date has passed. Give today or a later one.',
  'goal.notFound': ({ id }: { id: number }) => `There is no goal for an open pot with the id ${id}.`,
  'import.disconnected': ({ name }: { name: string }) =>
    `Connect an account to ${name} before importing into it.`,
  'import.occurrenceChanged': ({ date }: { date: IsoDate }, f) =>
    `The row of ${f.date(date)} no longer fits the recurring transaction that it matched. Record or skip that first.`,
  'import.sameAccount': ({ name }: { name: string }) => `Two accounts of the file cannot both go to ${name}.`,
  'import.stalePreview': 'The book has changed since the preview. Look at the new one first.',
  'loan.belowInterest': ({ payment, interest }: { payment: Amount; interest: Amount }, f) =>
    `A month's interest is ${f.money(interest)}, so a payment of ${f.money(payment)} would never pay this loan off. Give a higher one.`,
  'loan.noTerms': ({ name }: { name: string }) => `Give ${name} a rate and a payment first.`,
  'loan.otherKind': ({ name }: { name: string }) => `${name} is no loan. Change its kind first.`,
  'loan.tooSlow': ({ payment, interest }: { payment: Amount; interest: Amount }, f) =>
    `With ${f.money(payment)} a month and ${f.money(interest)} of interest, this loan would run beyond the year 2199. Give a higher payment.`,
  'merge.fixedTransfer': ({ date }: { date: IsoDate }, f) =>
    `The transfer of ${f.date(date)} cannot take the other row's amount, since that would change its other side. Edit it first.`,
  'merge.openingBalance': 'An opening balance is no payment, and cannot be merged with one.',
  'merge.otherAccount': 'Only two rows of one real account can be merged.',
  'merge.reconciled': ({ date }: { date: IsoDate }, f) =>
    `The transaction of ${f.date(date)} is reconciled, and merging would change that balance. To merge anyway, send "confirm": true.`,
  'merge.sameRow': 'Choose two different rows.',
  'merge.sideLost': ({ name }: { name: string }) =>
    `Only one of these rows goes through ${name}, whose statement has shown it.`,
  notFound: ({ what, id }: { what: keyof typeof THINGS; id: number }) =>
    `There is no ${THINGS[what]} with the id ${id}.`,
  'rate.fromExchange':
    'This rate follows from an exchange in the log. Edit that, or type a rate for its day.',
  'rate.missing': ({ currency, date }: { currency: string; date: IsoDate }, f) =>
    `There is no rate for ${currency} on or before ${f.date(date)}. Add one.`,
  'rate.missingForAmount': ({ currency, date }: { currency: string; date: IsoDate }, f) =>
    `There is no rate for ${currency} on or before ${f.date(date)}. Give both amounts, or add a rate.`,
  'rate.noSource': 'Fetching rates is switched off. Choose a source first.',
  'rate.noneInUse': 'All accounts are in the book’s currency, so it needs no rates.',
  'rate.notFound': ({ currency, date }: { currency: string; date: IsoDate }, f) =>
    `There is no rate for ${currency} on ${f.date(date)}.`,
  'rate.ofBook': ({ currency }: { currency: string }) =>
    `${currency} is the book’s own currency, and has no rate.`,
  'rate.unpublished': ({ currency }: { currency: string }) =>
    `These rates lack ${currency}, the book’s currency, so none of them can be used.`,
  'rateFile.badDate': ({ text }: { text: string }) => `“${text}” is not a date, so no rate was saved.`,
  'rateFile.badRate': ({ currency, date, text }: { currency: string; date: IsoDate; text: string }, f) =>
    `The rate of ${currency} on ${f.date(date)} is “${text}”, not a number above zero, so no rate was saved.`,
  'rateFile.damaged': 'This file of rates is damaged or cut short, so no rate was saved.',
  'rateFile.unknown':
    'This is not a file of rates from the ECB. Choose one of its eurofxref files, as XML, CSV or ZIP.',
  'reconcile.difference': (
    { reached, stated, difference }: { reached: Amount; stated: Amount; difference: Amount },
    f,
  ) =>
    `The rows come to ${f.money(reached)}, and the statement says ${f.money(stated)}. Look for the difference of ${f.money(difference)}.`,
  'reconcile.disconnected': 'An adjustment goes into the connected account. Connect one first.',
  'reconcile.notOpen': ({ id }: { id: number }) =>
    `The transaction with the id ${id} is not open on this statement.`,
  'reconcile.tickedAndUnticked': ({ id }: { id: number }) =>
    `The transaction with the id ${id} is both ticked and unticked.`,
  'report.tooLarge': ({ pots, months }: { pots: number; months: number }, f) =>
    `With ${f.count(pots, 'pot')}, this report covers at most ${f.count(months, 'month')}. Choose a shorter time frame.`,
  'rule.emptyText': 'Give a text with a letter, digit or sign in it.',
  'rule.notPot': ({ name }: { name: string }) => `Choose a pot: ${name} is a real account.`,
  'rule.tooMany': ({ max }: { max: number }) => `A book has at most ${max} rules. Delete one first.`,
  'schedule.accountDeleted': 'One of its accounts has been deleted. Choose another.',
  'schedule.dayNeedsMonths': 'Only months and years take a day of the month.',
  'schedule.noOccurrence': 'This schedule has no occurrence on that date.',
  'schedule.onePattern': 'Give only one of day, days and weekday.',
  'schedule.recordedAlready': 'This one has been recorded already. You will find it in the log.',
  'schedule.stale': 'This schedule was changed after you opened it. Look at what it is now, and save again.',
  'schedule.startAfter': ({ date }: { date: IsoDate }, f) =>
    `Choose a date after ${f.date(date)}, which is recorded already.`,
  'schedule.startOffDay': 'The start does not fall on this day of the month.',
  'schedule.twoDays': ({ latest }: { latest: number }) =>
    `Give two different days, the earlier first and no later than the ${latest}th.`,
  'schedule.weekdayAndNth': 'Give weekday and nth together.',
  'settlement.recordedAlready': 'This transfer has been recorded already. You will find it in the log.',
  'settlement.stale': 'This transfer has changed since you looked. Check what it is now, and record that.',
  'transfer.notOpposite': 'That row is not the opposite of this one in that account.',
  'transfer.onlyFromSingle': 'Only a single income or expense can become a transfer.',
  'transfer.sameAccount': 'Choose another account than the one that the row is in.',
  'undo.blocked': (
    { change, isUndo, author }: { change: Message; isUndo: boolean; author: string | null },
    f,
  ) =>
    `A later change stands in the way: ${isUndo ? 'the undoing of ' : ''}“${f.text(change)}”${author === null ? '' : ` by ${author}`}. Take that back first.`,
  'undo.impossible': ({ reason }: { reason: Message }, f) => `This cannot be taken back. ${f.text(reason)}`,
  'undo.laterChange': 'A later change stands in the way.',
  'undo.nothingToRedo': 'There is nothing to redo.',
  'undo.nothingToUndo': 'There is nothing to undo.',
  'undo.placeTaken': 'Something made since has taken its place.',
  'undo.takenBack': 'This change has been taken back already.',
} satisfies Wordings;
