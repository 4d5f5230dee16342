// What the history calls a change. Books store these keys and values, so a released one must keep its meaning.
import { APP_NAMES, type SourceApp } from '../app-names.js';
import type { IsoDate } from '../dates.js';
import type { Amount, Formats, Wordings } from './formats.js';

const ENTRY_KINDS = {
  income: 'an income',
  expense: 'an expense',
  refund: 'a refund',
  transfer: 'a transfer',
  opening: 'an opening balance',
  split: 'a split',
  bankTransfer: 'a bank transfer',
};

type Wording<Values> = (values: Values, formats: Formats) => string;

function titled(text: string, title: string): string {
  return title ? `${text}: ${title}` : text;
}

function ofEntry(verb: string): Wording<{ kind: keyof typeof ENTRY_KINDS; amount: Amount; title: string }> {
  return ({ kind, amount, title }, f) => titled(`${verb} ${ENTRY_KINDS[kind]} of ${f.money(amount)}`, title);
}

function ofRule(verb: string): Wording<{ text: string | null }> {
  return ({ text }) => (text === null ? `${verb} a rule for an amount` : `${verb} the rule for “${text}”`);
}

function ofSchedule(verb: string): Wording<{ title: string }> {
  return ({ title }) => titled(`${verb} a schedule`, title);
}

function ofOccurrence(verb: string): Wording<{ date: IsoDate; title: string }> {
  return ({ date, title }, f) => titled(`${verb} the occurrence of ${f.date(date)}`, title);
}

export const HISTORY = {
  'history.accountAdded': ({ name }: { name: string }) => `Added the account ${name}`,
  'history.accountArchived': ({ name }: { name: string }) => `Archived ${name}`,
  'history.accountChanged': ({ name }: { name: string }) => `Changed the account ${name}`,
  'history.accountClosed': ({ name }: { name: string }) => `Closed ${name}`,
  'history.accountConnected': ({ name }: { name: string }) => `Connected ${name}`,
  'history.accountDeleted': ({ name }: { name: string }) => `Deleted the account ${name}`,
  'history.accountDisconnected': ({ name }: { name: string }) => `Disconnected ${name}`,
  'history.accountReopened': ({ name }: { name: string }) => `Reopened ${name}`,
  'history.accountsRearranged': 'Rearranged the accounts',
  'history.assigned': ({ name, amount, from }: { name: string; amount: Amount; from: IsoDate }, f) =>
    `Assigned ${f.money(amount)} to ${name} for the month from ${f.date(from)}`,
  'history.attached': ({ name }: { name: string }) => `Attached the receipt ${name}`,
  'history.batchDeleted': ({ count }: { count: number }, f) => `Deleted ${f.count(count, 'transaction')}`,
  'history.batchEdited': ({ count }: { count: number }, f) => `Edited ${f.count(count, 'transaction')}`,
  'history.batchRecorded': ({ count }: { count: number }, f) => `Recorded ${f.count(count, 'transaction')}`,
  'history.batchReviewed': ({ count }: { count: number }, f) => `Reviewed ${f.count(count, 'transaction')}`,
  'history.bookChanged': 'Changed the book',
  'history.defaultPot': ({ name, pot }: { name: string; pot: string | null }) =>
    pot === null ? `Removed the default pot of ${name}` : `Made ${pot} the default pot of ${name}`,
  'history.detached': ({ name }: { name: string }) => `Removed the receipt ${name}`,
  'history.entryCleared': ofEntry('Cleared'),
  'history.entryDeleted': ofEntry('Deleted'),
  'history.entryEdited': ofEntry('Edited'),
  'history.entryKeptApart': ofEntry('Kept apart'),
  'history.entryMerged': ofEntry('Merged two rows into'),
  'history.entryReconciled': ofEntry('Reconciled'),
  'history.entryRecorded': ofEntry('Recorded'),
  'history.entryReviewed': ofEntry('Reviewed'),
  'history.entryTurned': ofEntry('Turned a row into'),
  'history.entryUncleared': ofEntry('Uncleared'),
  'history.goalChanged': ({ name }: { name: string }) => `Changed the goal for ${name}`,
  'history.goalRemoved': ({ name }: { name: string }) => `Removed the goal for ${name}`,
  'history.goalSet': ({ name }: { name: string }) => `Set a goal for ${name}`,
  'history.imported': ({ count, accounts }: { count: number; accounts: string[] }, f) =>
    `Imported ${f.count(count, 'row')} into ${accounts.length > 2 ? f.count(accounts.length, 'account') : accounts.join(' and ')}`,
  'history.linkAccountsAdded': ({ name }: { name: string }) => `Added accounts from ${name}`,
  'history.moved': (
    { amount, source, target }: { amount: Amount; source: string | null; target: string | null },
    f,
  ) => `Moved ${f.money(amount)} from ${source ?? 'free money'} to ${target ?? 'free money'}`,
  'history.movedIn': ({ app }: { app: SourceApp }) => `Moved in from ${APP_NAMES[app]}`,
  'history.occurrenceChanged': ofOccurrence('Changed'),
  'history.occurrenceRestored': ofOccurrence('Brought back'),
  'history.occurrenceSkipped': ofOccurrence('Skipped'),
  'history.payeesMerged': ({ count, name }: { count: number; name: string }, f) =>
    `Merged ${f.count(count, 'payee')} into ${name}`,
  'history.potAdded': ({ name }: { name: string }) => `Added the pot ${name}`,
  'history.potsFunded': ({ count }: { count: number }, f) => `Funded ${f.count(count, 'pot')}`,
  'history.rateRemoved': ({ currency, date }: { currency: string; date: IsoDate }, f) =>
    `Removed the rate of ${currency} for ${f.date(date)}`,
  'history.rateSet': ({ currency, date }: { currency: string; date: IsoDate }, f) =>
    `Set the rate of ${currency} for ${f.date(date)}`,
  'history.rateSource': ({ isOn }: { isOn: boolean }) =>
    isOn ? 'Switched on the fetching of rates' : 'Switched off the fetching of rates',
  'history.reconciled': ({ name, balance, date }: { name: string; balance: Amount; date: IsoDate }, f) =>
    `Reconciled ${name} to ${f.money(balance)} on ${f.date(date)}`,
  'history.renamed': ({ from, to }: { from: string; to: string }) => `Renamed ${from} to ${to}`,
  'history.ruleAdded': ofRule('Added'),
  'history.ruleDeleted': ofRule('Deleted'),
  'history.ruleEdited': ofRule('Edited'),
  'history.rulesApplied': ({ count }: { count: number }, f) =>
    `Applied rules to ${f.count(count, 'transaction')}`,
  'history.sampleBookMade': 'Made the sample book',
  'history.scheduleAdded': ofSchedule('Added'),
  'history.scheduleDeleted': ofSchedule('Deleted'),
  'history.scheduleEdited': ofSchedule('Edited'),
  'history.settingsChanged': 'Changed the book’s settings',
  'history.text': ({ text }: { text: string }) => text,
  'history.transfersDone': ({ count }: { count: number }, f) =>
    `Marked ${f.count(count, 'transfer')} as done at the bank`,
} satisfies Wordings;
