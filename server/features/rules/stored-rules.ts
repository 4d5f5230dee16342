import { MAX_RULES } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import { forItem, Refusal } from '../../contract/refusal.js';
import type { Rule, RuleTerms } from '../../contract/rules.js';
import { foldText } from '../../contract/text.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { PayeePotModel } from '../../database/models/payee-pot.js';
import { RuleModel } from '../../database/models/rule.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { type Ledger, namedAccount, refuseIfArchived, sideOf } from '../../ledger/ledger.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { RuleBook } from './rule-book.js';

export function readRules(db: DbTransaction): Promise<Rule[]> {
  return db.findAll(RuleModel, { order: ['id'] });
}

export async function readRuleBook(db: DbTransaction, ledger: RatedLedger): Promise<RuleBook> {
  const defaultPots = (await db.findAll(PayeePotModel)).map(
    ({ payeeKey, accountId }) => [payeeKey, accountId] as const,
  );
  return new RuleBook(await readRules(db), ledger, new Map(defaultPots));
}

export async function readRule(db: DbTransaction, id: number): Promise<Rule> {
  const rule = await db.findByPk(RuleModel, id);
  if (!rule) throw Refusal.notFound('rule', id);
  return rule;
}

export async function addRule(write: UnitOfWork, terms: RuleTerms): Promise<Rule> {
  if ((await write.count(RuleModel)) >= MAX_RULES) {
    throw new Refusal('too_large', msg('rule.tooMany', { max: MAX_RULES }));
  }
  return saveRule(write, 'history.ruleAdded', { id: write.nextId(RuleModel), ...terms });
}

export async function changeRule(write: UnitOfWork, id: number, terms: RuleTerms): Promise<Rule> {
  await readRule(write, id);
  return saveRule(write, 'history.ruleEdited', { id, ...terms });
}

export async function deleteRule(write: UnitOfWork, id: number): Promise<void> {
  const { text } = await readRule(write, id);
  write.describe(msg('history.ruleDeleted', { text }));
  await write.remove(RuleModel, id);
}

async function saveRule(
  write: UnitOfWork,
  key: 'history.ruleAdded' | 'history.ruleEdited',
  rule: Rule,
): Promise<Rule> {
  // An accent alone folds to nothing, which would occur in every text.
  if (rule.text !== null && foldText(rule.text) === '') {
    throw Refusal.ofField('invalid_field', 'text', msg('rule.emptyText'));
  }
  if (rule.accountId !== null) refuseUnlessPot(write.ledger, rule.accountId);
  rule.split?.forEach(({ accountId }, index) =>
    forItem('split', index, () => refuseUnlessPot(write.ledger, accountId)),
  );
  if (rule.transferRealAccountId !== null)
    sideOf(write.ledger, rule.transferRealAccountId, 'transferRealAccountId');
  write.describe(msg(key, { text: rule.text }));
  await write.save(RuleModel, rule);
  return rule;
}

function refuseUnlessPot(ledger: Ledger, id: number): void {
  const account = namedAccount(ledger, id, 'accountId');
  refuseIfArchived(account, 'accountId');
  if (account.realAccountId !== null)
    throw Refusal.ofField('invalid_field', 'accountId', msg('rule.notPot', { name: account.name }));
}
