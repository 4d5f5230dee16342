import type { IsoDate } from '../dates.js';
import type { Amount, Wordings } from './formats.js';

interface Counted {
  readonly count: number;
}

interface Named {
  readonly name: string;
}

const SCHEDULE_FAULTS = {
  ended: 'none of its dates is still to come',
  closed: 'it uses a closed account or a hidden category',
  unfit: 'it is over or switched off, or has no account, amount or interval that cash can keep',
};

// Why another app's file is refused, what is left out of it, and what cash assumes.

export const MOVING_IN = {
  'moveIn.adjusted': ({ count }: Counted, f) =>
    `The file states ${f.count(count, 'monthly pot balance')} that its transactions do not lead to. An entry named "Adjusted to the old app" makes up each difference.`,
  'moveIn.assignedSpending':
    'This file has no envelope budget. Each pot is assigned what it spent in each month, so every pot starts at zero.',
  'moveIn.badAmount': ({ where, text }: { where: string; text: string }) =>
    `The amount ${text} (${where}) cannot be read, so nothing was moved in.`,
  'moveIn.badDate': ({ where, text }: { where: string; text: string }) =>
    `The date ${text} (${where}) is no day between 1900 and 2199 in the file's date order, so nothing was moved in.`,
  'moveIn.badLine': ({ line }: { line: number }) =>
    `Line ${line} of this file is cut off or damaged; export it again.`,
  'moveIn.billPot': ({ name, pot }: Named & { pot: string }) =>
    `The old app has money set aside for ${name} that belongs to no category. The pot ${pot} keeps it for the card.`,
  'moveIn.cardPayments':
    "Card payment categories are not pots. Their money is set aside for each card's bill, which the overview shows.",
  'moveIn.currencyAssumed': ({ currency }: { currency: string }) =>
    `The file names no currency, so ${currency} is assumed.`,
  'moveIn.currencyKept': ({ currency }: { currency: string }) =>
    `The file says that its amounts are in ${currency}.`,
  'moveIn.damaged': ({ detail }: { detail: string }) =>
    `This file is cut off or damaged (${detail}); export it again.`,
  'moveIn.dateOrderAssumed': ({ text, date }: { text: string; date: IsoDate }, f) =>
    `The dates can be read in more than one way. ${text} is taken as ${f.date(date)}.`,
  'moveIn.empty': 'This file holds no account, so there is nothing to move in.',
  'moveIn.keptOpen': ({ name }: Named) =>
    `${name} is closed or hidden in the old app, but holds money, so it stays open.`,
  'moveIn.leftAccount': ({ name, code }: Named & { code: string }) =>
    `The account ${name}: ${code} is no currency that cash knows. Its transfers are income or expenses of the other accounts.`,
  'moveIn.leftBudgets': 'Budgets that are limits or plans: they hold no money. Give the pots goals instead.',
  'moveIn.leftGoals': ({ count }: Counted, f) =>
    `${f.count(count, 'goal')} of a kind that cash does not have.`,
  'moveIn.leftIdleRules': ({ count, max }: Counted & { max: number }, f) =>
    `${f.count(count, 'rule')} for income or a hidden category, or beyond the first ${f.number(max)}.`,
  'moveIn.leftInvestments': ({ name }: Named) =>
    `The investment account ${name}: cash does not track securities. Add it as an asset, with its value.`,
  'moveIn.leftNotes': ({ count }: Counted, f) =>
    `${f.count(count, 'note')} on accounts, categories or months: cash keeps notes on transactions only.`,
  'moveIn.leftRules': ({ count }: Counted, f) =>
    `${f.count(count, 'rule')} with conditions or actions that cash does not have.`,
  'moveIn.leftSchedule': ({ name, why }: Named & { why: keyof typeof SCHEDULE_FAULTS }) =>
    `The schedule ${name}: ${SCHEDULE_FAULTS[why]}.`,
  'moveIn.leftUnowned': ({ count }: Counted, f) =>
    `${f.count(count, 'transaction')} without a date or without any of your accounts.`,
  'moveIn.leftUnused': ({ count }: Counted, f) => `${f.count(count, 'account')} without any transaction.`,
  'moveIn.loanAdjusted': ({ name, amount }: Named & { amount: Amount }, f) =>
    `The balance of ${name} holds ${f.money(amount)} of interest or fees that have no transaction. One entry stands for them.`,
  'moveIn.missingColumn': ({ name }: Named) =>
    `This file lacks the column "${name}"; export it again, and do not edit it.`,
  'moveIn.needsBalances':
    "The file has no opening balances, so each account shows only the sum of its rows until you give today's balance.",
  'moveIn.noEndMark':
    'The last record of this file has no end mark, so the file may be cut off. Check the balances.',
  'moveIn.noPlan':
    "This is the register alone. For the amounts that you assigned, give YNAB's whole zip file.",
  'moveIn.notEmpty': 'This book has accounts already. You can move in only to an empty book.',
  'moveIn.onlyPlan': "This is YNAB's plan without its register; give the whole zip file.",
  'moveIn.otherAccounts': 'These corrections are for an account that the file does not have.',
  'moveIn.overspending': ({ count }: Counted, f) =>
    `The old app starts an overspent category afresh each month. "Overspending covered" does the same here, ${f.count(count, 'time')}.`,
  'moveIn.rounded': ({ count }: Counted, f) =>
    `Rounded: ${f.count(count, 'amount')} with more decimals than the currency has.`,
  'moveIn.sharesAtCost': ({ name }: Named) =>
    `${name} counts shares. It becomes an asset, at what they cost.`,
  'moveIn.staleBalance': ({ name, stated }: Named & { stated: Amount }, f) =>
    `The file states ${f.money(stated)} for ${name}, which its transactions do not add up to. The transactions count.`,
  'moveIn.tooLarge': ({ megabytes }: { megabytes: number }) =>
    `This file is larger than ${megabytes} MB, which is the most that can move in.`,
  'moveIn.tooManyAccounts': ({ max }: { max: number }, f) =>
    `This file has more than ${f.number(max)} accounts and categories, which is the most that a book can have.`,
  'moveIn.tooManyTransactions': ({ max }: { max: number }, f) =>
    `This file has more than ${f.number(max)} transactions, which is the most that can move in.`,
  'moveIn.tooMuchAtOnce':
    'This file takes too much time or memory to read here. Try "cash import-book" instead.',
  'moveIn.unknown':
    "This is no export of YNAB, Actual, Firefly III, GnuCash, Quicken, Mint or Monarch. For a bank's statement, add the account first and then import the file.",
  'moveIn.unknownCurrency': ({ code }: { code: string }) =>
    `This file has an account in ${code}, which is no currency that cash knows.`,
  'moveIn.unpaired': ({ count }: Counted, f) =>
    `The other side of ${f.count(count, 'transfer')} is not in the file. Each is recorded as an income or an expense.`,
} satisfies Wordings;
