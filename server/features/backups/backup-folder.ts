import { randomUUID } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { type FileHandle, mkdir, open, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type Backup, type BackupReason, backupReasonSchema } from '../../contract/backups.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';

const BACKUP_NAME = /^cash-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)-([a-z-]+)\.json\.gz$/;
const DRAFT_SUFFIX = '.partial';
const DRAFT_ABANDONED_MS = 3_600_000;

/** A file that is being written, and is no backup yet. */
export interface BackupDraft {
  readonly path: string;
  readonly file: FileHandle;
}

export class DraftTaken extends Error {}

/**
 * The backup files. A file's name has its time and reason, so listing works even if the book is unreadable.
 */
export class BackupFolder {
  readonly path: string;

  constructor(dataDir: string) {
    this.path = join(dataDir, 'backups');
  }

  /** Newest first. */
  async list(): Promise<Backup[]> {
    const backups = await Promise.all((await this.names()).map((name) => this.describe(name)));
    return backups.flatMap((backup) => backup ?? []).sort((a, b) => (a.name < b.name ? 1 : -1));
  }

  /** Reads a backup through one handle, which stays valid even if the file is deleted meanwhile. */
  async read<Result>(
    name: string,
    work: (file: FileHandle, backup: Backup) => Promise<Result>,
  ): Promise<Result> {
    const backup = await this.describe(name);
    if (!backup) throw new Refusal('not_found', msg('backup.notFound'));
    const file = await open(join(this.path, name));
    return work(file, backup).finally(() => file.close());
  }

  remove(name: string): Promise<void> {
    return rm(join(this.path, name), { force: true });
  }

  /**
   * Gives `work` a new private file, and deletes the file afterwards unless `work` has called `keep`. Only
   * one process at a time can have a draft with a given label.
   */
  async withDraft<Result>(
    work: (draft: BackupDraft) => Promise<Result>,
    label: string = randomUUID(),
  ): Promise<Result> {
    const path = join(this.path, label + DRAFT_SUFFIX);
    try {
      await mkdir(this.path, { recursive: true, mode: 0o700 });
      await this.removeAbandonedDrafts();
      const file = await open(path, 'wx+', 0o600).catch(ignoring('EEXIST'));
      if (!file) throw new DraftTaken();
      try {
        return await work({ path, file });
      } finally {
        await file.close();
        await rm(path, { force: true });
      }
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** Flushes a draft and renames it to a backup. If the name is taken, the next free second is used. */
  async keep({ path, file }: BackupDraft, reason: BackupReason, now: Date): Promise<Backup> {
    await file.sync();
    let at = new Date(now.getTime() - now.getMilliseconds());
    while (existsSync(join(this.path, nameOf(at, reason)))) at = new Date(at.getTime() + 1000);
    const name = nameOf(at, reason);
    renameSync(path, join(this.path, name));
    // Windows cannot flush a folder, and does not need to.
    if (process.platform !== 'win32') {
      const folder = await open(this.path);
      await folder.sync().finally(() => folder.close());
    }
    return { name, at: at.toISOString(), reason, bytes: (await file.stat()).size };
  }

  private async names(): Promise<string[]> {
    return (await readdir(this.path).catch(ignoring('ENOENT'))) ?? [];
  }

  private async describe(name: string): Promise<Backup | undefined> {
    const [, date = '', hour = '', minute = '', second = '', word] = BACKUP_NAME.exec(name) ?? [];
    const at = new Date(`${date}T${hour}:${minute}:${second}Z`);
    const { data: reason } = backupReasonSchema.safeParse(word);
    if (!reason || Number.isNaN(at.getTime())) return undefined;
    const stats = await stat(join(this.path, name)).catch(ignoring('ENOENT'));
    return stats && { name, at: at.toISOString(), reason, bytes: stats.size };
  }

  /** Removes the drafts left by a process that was killed. */
  private async removeAbandonedDrafts(): Promise<void> {
    for (const name of (await this.names()).filter((candidate) => candidate.endsWith(DRAFT_SUFFIX))) {
      const stats = await stat(join(this.path, name)).catch(ignoring('ENOENT'));
      if (stats && Date.now() - stats.mtimeMs > DRAFT_ABANDONED_MS) await this.remove(name);
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof Error && 'syscall' in error)) return error;
    const { code = '' } = error as NodeJS.ErrnoException;
    const detail = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)
      ? msg('backup.diskFull', { path: this.path })
      : msg('backup.unwritable', { path: this.path, code });
    return Object.assign(new Refusal('unavailable', detail), { cause: error });
  }
}

function nameOf(at: Date, reason: BackupReason): string {
  return `cash-${at.toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')}-${reason}.json.gz`;
}

function ignoring(code: string): (error: unknown) => undefined {
  return (error) => {
    if ((error as NodeJS.ErrnoException).code !== code) throw error;
    return undefined;
  };
}
