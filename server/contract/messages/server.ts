// Refusals that have nothing to do with money: of requests, sign-ins, disks and databases.
import type { Message, Wordings } from './formats.js';

export const SERVER_REFUSALS = {
  'backup.diskFull': ({ path }: { path: string }) =>
    `The disk that holds ${path} is full, so nothing was changed. Free some space and try again.`,
  'backup.notFound': 'There is no backup of that name. It may have been thinned out.',
  'backup.notKept': ({ fault }: { fault: Message }, f) =>
    `The backup was not kept, because ${f.text(fault)}. Run "cash verify" to check the book.`,
  'backup.unwritable': ({ path, code }: { path: string; code: string }) =>
    `cash cannot write to ${path} (${code}), so nothing was changed. Check its disk and permissions.`,
  'backup.uploadTooLarge': 'An upload may have at most 2 GB. Gzip the file, or use "cash restore".',
  'browser.sentMeanwhile':
    'This transaction has been sent or dropped meanwhile. If it was sent, edit it in the log.',
  'browser.unexpected': 'Something unexpected went wrong. Reload the page, and try again.',
  'browser.unreachable': 'The server can’t be reached. Check the connection, and try again.',
  'remote.address': 'Give a web address that starts with https://.',
  'remote.brokeOff': ({ host }: { host: string }) => `The answer of ${host} broke off. Try again later.`,
  'remote.local': ({ host }: { host: string }) =>
    `${host} is not a public HTTPS address. For a service of your own, start cash with CASH_ALLOW_LOCAL_LINKS=1.`,
  'remote.nonsense': ({ host }: { host: string }) =>
    `${host} answered with something that cash cannot read, so nothing was changed. Check the address, or try again later.`,
  'remote.slow': ({ host, seconds }: { host: string; seconds: number }, f) =>
    `${host} did not answer within ${f.count(seconds, 'second')}. Try again later.`,
  'remote.status': ({ host, status }: { host: string; status: number }) =>
    `${host} answered with the error ${status}. Check the address, or try again later.`,
  'remote.tooLarge': ({ host }: { host: string }) => `The answer of ${host} is larger than cash accepts.`,
  'remote.unreachable': ({ host, code }: { host: string; code: string }) =>
    `${host} cannot be reached (${code}). Check the connection, or try again later.`,
  'server.damaged': 'The database file is damaged or is not a cash book. Restore it from a backup.',
  'server.diskFull':
    'The disk that holds the book is full, so nothing was changed. Free some space and try again.',
  'server.foreignHost':
    'cash does not answer under this host name. If it should, set CASH_PUBLIC_URL to this address.',
  'server.foreignOrigin':
    'cash does not answer other web sites. Behind a proxy, set CASH_PUBLIC_URL to its address.',
  'server.idNotNumber': 'There is nothing at this address: an id is a whole number.',
  'server.internalError':
    "Something went wrong in cash, and nothing was changed. The server's log tells more.",
  'server.invalidJson': 'The body is not a valid JSON object.',
  'server.invariantBroken': 'The stored balances do not add up, so nothing was saved. Run "cash verify".',
  'server.keyLength': ({ max }: { max: number }) => `An Idempotency-Key has 1 to ${max} characters.`,
  'server.keyReused': 'This Idempotency-Key was used for another request. Send a new key.',
  'server.locked': 'Another program has locked the book, so nothing was changed. Try again in a moment.',
  'server.needsJson': 'Send a JSON object, with the header Content-Type: application/json.',
  'server.noRoute': ({ method, path }: { method: string; path: string }) =>
    `There is no route ${method} /api${path}. /api/openapi.json lists them all.`,
  'server.notBuilt': 'The app has not been built. Run "npm run build".',
  'server.nothingHere': 'There is nothing at this address.',
  'server.tooLarge': ({ limit }: { limit: number }, f) =>
    `This request may have at most ${f.number(limit)} bytes.`,
  'server.unreachable': 'The database does not answer. Try again when it is back.',
  'server.unreadableRequest': 'The request could not be read. Check its address and its encoding.',
  'server.unusable':
    'The book cannot be read or written just now, so nothing was changed. Check its disk and permissions.',
  'server.uploadBrokeOff': 'The upload broke off.',
  'user.last': 'The last user cannot be removed, since that would switch sign-in off.',
  'user.nameTaken': ({ name }: { name: string }) => `There is already a user called ${name}.`,
  'user.neededForProxy': 'Add a user with "cash user add" before you put cash behind a proxy.',
  'user.needsSession': 'An API token cannot manage users and tokens. Sign in instead.',
  'user.none': 'This book has no users, so it needs no passwords or tokens. Add a user first.',
  'user.readOnlyToken': 'This API token can only read.',
  'user.signInFirst': 'Sign in first.',
  'user.signInRequired': 'Sign in, or send a valid API token.',
  'user.tooManyAttempts': ({ minutes }: { minutes: number }, f) =>
    `There were too many wrong passwords. Try again in ${f.count(minutes, 'minute')}.`,
  'user.wrongCredentials': 'The name or the password is wrong.',
  'user.wrongCurrentPassword': 'This is not your current password.',
} satisfies Wordings;
