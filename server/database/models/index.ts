// In each list, a model comes after the models that it refers to.
import { AccountModel } from './account.js';
import { AttachmentModel } from './attachment.js';
import { AttachmentChunkModel } from './attachment-chunk.js';
import { BankLinkModel } from './bank-link.js';
import { BankMovementModel } from './bank-movement.js';
import { BookModel } from './book.js';
import { ChangeModel } from './change.js';
import { ChangeRecordModel } from './change-record.js';
import { CounterModel } from './counter.js';
import { DoubtModel } from './doubt.js';
import { DroppedRowModel } from './dropped-row.js';
import { EntryModel } from './entry.js';
import { GoalModel } from './goal.js';
import { HoldingModel } from './holding.js';
import { IdempotencyKeyModel } from './idempotency-key.js';
import { ImportProfileModel } from './import-profile.js';
import { LabelModel } from './label.js';
import { LinkSecretModel } from './link-secret.js';
import { type ModelClass, type RecordModel, referencedTable } from './model-class.js';
import { OccurrenceModel } from './occurrence.js';
import { PayeeAliasModel } from './payee-alias.js';
import { PayeePotModel } from './payee-pot.js';
import { PostingModel } from './posting.js';
import { RateModel } from './rate.js';
import { RealAccountModel } from './real-account.js';
import { RuleModel } from './rule.js';
import { ScheduleModel } from './schedule.js';
import { SessionModel } from './session.js';
import { SignInAttemptModel } from './sign-in-attempt.js';
import { TokenModel } from './token.js';
import { DailyTotalsModel, MonthlyTotalsModel } from './totals.js';
import { TransactionModel } from './transaction.js';
import { UserModel } from './user.js';

export const RECORD_MODELS: readonly RecordModel[] = [
  BookModel,
  RealAccountModel,
  AccountModel,
  GoalModel,
  ScheduleModel,
  OccurrenceModel,
  RuleModel,
  ImportProfileModel,
  DoubtModel,
  PayeeAliasModel,
  PayeePotModel,
  DroppedRowModel,
  RateModel,
  AttachmentModel,
];

/** Everything that belongs to the book. Users, their sign-ins and the links' secrets are not part of the book. */
export const BOOK_MODELS: readonly ModelClass[] = [
  ...RECORD_MODELS,
  CounterModel,
  HoldingModel,
  EntryModel,
  TransactionModel,
  PostingModel,
  BankMovementModel,
  DailyTotalsModel,
  MonthlyTotalsModel,
  LabelModel,
  ChangeModel,
  ChangeRecordModel,
  IdempotencyKeyModel,
  BankLinkModel,
  AttachmentChunkModel,
];

export const USER_MODELS: readonly ModelClass[] = [
  UserModel,
  SessionModel,
  TokenModel,
  SignInAttemptModel,
  LinkSecretModel,
];

/** The foreign keys of records that point to a model. */
export function referencesTo(target: RecordModel): { model: RecordModel; foreignKey: string }[] {
  return RECORD_MODELS.flatMap((model) =>
    Object.entries(model.columns)
      .filter(([, definition]) => referencedTable(definition) === target.tableName)
      .map(([foreignKey]) => ({ model, foreignKey })),
  );
}
