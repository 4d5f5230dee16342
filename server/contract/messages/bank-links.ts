import type { IsoDate } from '../dates.js';
import type { Amount, Wordings } from './formats.js';

interface Named {
  readonly name: string;
}

/** `text` is the provider's own. */
interface Quoted extends Named {
  readonly text: string;
}

export const BANK_LINKS = {
  'link.attachedTwice': "Two of the bank's accounts cannot go into one account.",
  'link.badKey':
    'This is no RSA private key. Give the .pem file that Enable Banking made for your application.',
  'link.badReturn': 'This address does not end a sign-in that was begun here. Sign in to the bank again.',
  'link.badRows': ({ name, count }: Named & { count: number }, f) =>
    `${name}: left out ${f.count(count, 'row')} with a date in the future, another currency, or no readable amount or date.`,
  'link.badToken':
    'This is no SimpleFIN setup token. Copy the whole token, which is one long line of letters and digits.',
  'link.balanceDiffers': (
    { name, bank, book, date }: Named & { bank: Amount; book: Amount; date: IsoDate },
    f,
  ) =>
    `${name} had ${f.money(bank)} at the bank on ${f.date(date)}, and has ${f.money(book)} in cash for that day.`,
  'link.busy': 'This link is being fetched already.',
  'link.cannotReceive': ({ name }: Named) =>
    `The account for ${name} is closed, deleted or in another currency. Choose another.`,
  'link.consentEnded': ({ name }: Named) => `Your consent for ${name} has ended. Sign in to the bank again.`,
  'link.consentEnding': ({ name, date }: Named & { date: IsoDate }, f) =>
    `Your consent for ${name} ends on ${f.date(date)}.`,
  'link.declined': ({ text }: { text: string }) => `The bank gave no consent: ${text}`,
  'link.keyRefused': 'Enable Banking does not accept this application id and key.',
  'link.linkAgain': ({ name }: Named) => `${name} needs linking again: this server does not have its secret.`,
  'link.missing': ({ name }: Named) =>
    `The provider no longer lists ${name}. If it has come back under a new id, attach that one.`,
  'link.noAccounts':
    'The bank gave no account. Press "Link accounts" for this bank in Enable Banking\'s control panel first.',
  'link.noBalance': ({ name }: Named) =>
    `The bank gives no booked balance for ${name}, so it has only the sum of its rows. Reconcile it once.`,
  'link.noBank': 'Choose a bank from the list.',
  'link.noConsent': 'A link to Enable Banking waits for you to choose a bank and sign in.',
  'link.noRedirect': 'Your application at Enable Banking has no redirect URL. Add one in its control panel.',
  'link.noneAttached': ({ name }: Named) => `No account of ${name} is attached yet, so nothing is fetched.`,
  'link.notFound': ({ id }: { id: number }) => `There is no bank link ${id}.`,
  'link.otherCurrency': ({ name, currency }: Named & { currency: string }) =>
    `${name} is in ${currency}; choose an account in that currency.`,
  'link.otherProvider': 'This link is with another provider.',
  'link.revoked': ({ name }: Named) =>
    `SimpleFIN no longer accepts the link to ${name}. Link it again with a new setup token.`,
  'link.says': ({ name, text }: Quoted) => `${name}: ${text}`,
  'link.shortKey': ({ min }: { min: number }) => `CASH_SECRET_KEY needs ${min} characters or more.`,
  'link.shortPeriod': ({ name, date }: Named & { date: IsoDate }, f) =>
    `The bank gives the rows of ${name} only from ${f.date(date)} on. Import a file for earlier ones.`,
  'link.silent': ({ name, date }: Named & { date: IsoDate }, f) =>
    `Nothing has come from ${name} since ${f.date(date)}.`,
  'link.tooManyPages': ({ name }: Named) => `${name} sends more pages than cash reads in one fetch.`,
  'link.tokenUsed':
    'SimpleFIN does not know this token, or it has been used. If you have not used it, someone else may have: disable it at SimpleFIN, and make a new one.',
  'link.unknownAccount': 'This link has no such account.',
  'link.unpaid': 'SimpleFIN asks for payment before it gives more data.',
  'link.wait': ({ hours }: { hours: number }, f) =>
    `The provider allows no more fetches for now. Try again in ${f.count(hours, 'hour')}.`,
} satisfies Wordings;
