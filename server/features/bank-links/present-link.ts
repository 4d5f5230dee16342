import type { BankLink, LinkProblem, StoredAccount } from '../../contract/bank-links.js';
import { daysBetween, earlier, type IsoDate } from '../../contract/dates.js';
import { groupBy } from '../../contract/lists.js';
import { msg } from '../../contract/message.js';
import { type Money, negate } from '../../contract/money.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { BankLinkModel, type BankLinkRow } from '../../database/models/bank-link.js';
import { BankMovementModel } from '../../database/models/bank-movement.js';
import { readBalances } from '../../database/read-ledger.js';
import { readOpening } from '../../database/read-opening.js';
import type { Ledger } from '../../ledger/ledger.js';
import type { Context } from '../../routing/route.js';
import { readToday } from '../book/index.js';
import { readBalanceToCompare } from '../imports/index.js';
import { asProblem, problemOf } from './providers/provider.js';
import { attachmentProblems, canReceive } from './store-reading.js';
import { findLink, nameOfLink, needsLinking, readSecret } from './stored-links.js';

const CONSENT_WARNING_DAYS = 7;
/** Providers hear from a bank about daily, and not on every weekend. */
const MAX_SILENT_DAYS = 4;

export async function listLinks(context: Context): Promise<BankLink[]> {
  const links = await context.database.read((db) => db.findAll(BankLinkModel, { order: ['id'] }));
  return Promise.all(links.map((link) => present(context, link)));
}

export async function readLink(context: Context, id: number): Promise<BankLink> {
  return present(context, await context.database.read((db) => findLink(db, id)));
}

async function present(context: Context, link: BankLinkRow): Promise<BankLink> {
  const hasSecret = (await readSecret(context, link)) !== undefined;
  return context.database.read(async (db) => {
    const [ledger, today] = [await readBalances(db), await readToday(db, context.database.clock())];
    const accounts: BankLink['accounts'] = [];
    const differences: LinkProblem[] = [];
    for (const account of link.accounts) {
      const { key, name, bank, kind, currency, balance, balanceDate, realAccountId, inverted, missing } =
        account;
      const { difference = 0, problem = [] } = (await compare(db, ledger, account)) ?? {};
      accounts.push({
        key,
        name,
        bank,
        kind,
        currency,
        balance,
        balanceDate,
        realAccountId,
        inverted,
        missing,
        difference,
      });
      differences.push(...[problem].flat(), ...(await missingOpening(db, ledger, account)));
    }
    const { id, provider, fetchedAt, consentEnds } = link;
    const problems = hasSecret
      ? [...problemsOf(link, ledger, today), ...differences]
      : [asProblem(needsLinking(link))];
    return { id, provider, name: nameOfLink(link), fetchedAt, consentEnds, accounts, problems };
  });
}

/** Undefined where there is nothing to compare yet, or where the two balances agree. */
async function compare(
  db: DbTransaction,
  ledger: Ledger,
  account: StoredAccount,
): Promise<{ difference: Money; problem: LinkProblem } | undefined> {
  const { realAccountId, balance, balanceDate: date, currency, fetchedThrough, missing } = account;
  if (
    realAccountId === null ||
    balance === null ||
    date === null ||
    fetchedThrough === null ||
    missing ||
    !canReceive(ledger, account)
  )
    return undefined;
  const bank = account.inverted ? negate(balance) : balance;
  const book = await readBalanceToCompare(db, realAccountId, date, bank);
  if (book === bank) return undefined;
  const name = ledger.realAccounts.get(realAccountId)?.name ?? account.name;
  const message = msg('link.balanceDiffers', {
    name,
    date,
    bank: { amount: bank, currency },
    book: { amount: book, currency },
  });
  return { difference: bank - book, problem: problemOf('balance_differs', message, realAccountId) };
}

/** A new account whose bank gives no booked balance has only the sum of its rows, until the user gives it more. */
async function missingOpening(
  db: DbTransaction,
  ledger: Ledger,
  account: StoredAccount,
): Promise<LinkProblem[]> {
  const { realAccountId, needsOpening, fetchedThrough } = account;
  if (!needsOpening || fetchedThrough === null || realAccountId === null || !canReceive(ledger, account))
    return [];
  const reconciled = await db.findOne(BankMovementModel, { where: { realAccountId, state: 'reconciled' } });
  if (reconciled ?? (await readOpening(db, realAccountId))) return [];
  const name = ledger.realAccounts.get(realAccountId)?.name ?? account.name;
  return [problemOf('balance_differs', msg('link.noBalance', { name }), realAccountId)];
}

function problemsOf(link: BankLinkRow, ledger: Ledger, today: IsoDate): LinkProblem[] {
  const { accounts, consentEnds, provider } = link;
  const name = nameOfLink(link);
  if (provider === 'enableBanking' && consentEnds === null)
    return [problemOf('sign_in', msg('link.noConsent'))];
  if (consentEnds !== null && consentEnds < today)
    return [problemOf('sign_in', msg('link.consentEnded', { name }))];

  const problems = [...link.problems, ...accounts.flatMap((account) => attachmentProblems(ledger, account))];
  const attached = accounts.filter(({ realAccountId }) => realAccountId !== null);
  if (accounts.length > 0 && attached.length === 0)
    problems.push(problemOf('unattached', msg('link.noneAttached', { name })));
  // A problem that says what to do explains the silence too.
  if (problems.some(({ code }) => ['sign_in', 'link_again', 'unpaid'].includes(code))) return problems;

  if (consentEnds !== null && daysBetween(today, consentEnds) <= CONSENT_WARNING_DAYS)
    problems.push(problemOf('consent_ending', msg('link.consentEnding', { name, date: consentEnds })));
  for (const [bank, own] of groupBy(
    attached.filter(({ missing }) => !missing),
    (account) => account.bank || name,
  )) {
    const date = own
      .flatMap(({ fetchedThrough, updatedOn }) => [fetchedThrough ?? today, updatedOn ?? today])
      .reduce(earlier);
    if (daysBetween(date, today) > MAX_SILENT_DAYS)
      problems.push(problemOf('silent', msg('link.silent', { name: bank, date })));
  }
  return problems;
}
