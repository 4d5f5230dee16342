// The JSON export. Every release reads all earlier formats, and docs/backups.md describes it.
import { createHash } from 'node:crypto';
import { msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import { Refusal } from '../../../contract/refusal.js';
import { AccountModel } from '../../../database/models/account.js';
import { AttachmentChunkModel } from '../../../database/models/attachment-chunk.js';
import { BankLinkModel } from '../../../database/models/bank-link.js';
import { BankMovementModel } from '../../../database/models/bank-movement.js';
import { ChangeModel } from '../../../database/models/change.js';
import { ChangeRecordModel } from '../../../database/models/change-record.js';
import { EntryModel } from '../../../database/models/entry.js';
import { RECORD_MODELS } from '../../../database/models/index.js';
import type { ModelClass } from '../../../database/models/model-class.js';
import { RealAccountModel } from '../../../database/models/real-account.js';

export const APPLICATION = 'cash';
export const FORMAT = 2;

/** The backup before an upgrade states the old release's format, so that the old release can restore it. */
export function formatOf(schema: string): number {
  return schema <= '005-users' ? 1 : FORMAT;
}

/** A member of the export's one object, or one element of a member that is a list. */
export interface Item {
  readonly key: string;
  readonly value: unknown;
}

/** In the order of the file, where each model comes after the models that it refers to. */
export const EXPORTED_MODELS: readonly ModelClass[] = [
  ...RECORD_MODELS,
  BankLinkModel,
  EntryModel,
  ChangeModel,
  ChangeRecordModel,
  AttachmentChunkModel,
];

/** The file's name for a table: `real_accounts` is `realAccounts`. */
export function keyOf({ tableName }: Pick<ModelClass, 'tableName'>): string {
  return tableName.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** What a restore works out again, and the file therefore leaves out. */
export function derivedColumnsOf(model: ModelClass): readonly string[] {
  if (model === BankMovementModel) return ['entryId', 'date', 'isTransfer'];
  return model === AccountModel || model === RealAccountModel ? ['balance', 'nameKey'] : [];
}

/**
 * Hashes the values and not the file's bytes, so the checksum still fits after the file is indented anew.
 */
export class Checksum {
  private readonly hash = createHash('sha256');

  add(key: string, compactJson: string): void {
    this.hash.update(`${key}:${compactJson}\n`);
  }

  finish(): string {
    return this.hash.digest('hex');
  }
}

export class UnreadableExport extends Refusal {
  constructor(readonly fault: Message) {
    super('unreadable_file', msg('restore.refused', { fault }));
  }
}

export const NOT_AN_EXPORT = msg('restore.notAnExport');
