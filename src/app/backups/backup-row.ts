import type { Backup, BackupReason } from '@contract/backups';

/** A backup, formatted for display. */
export interface BackupRow {
  readonly name: string;
  readonly when: string;
  readonly reason: string;
  readonly size: string;
}

const REASONS: Readonly<Record<BackupReason, string>> = {
  daily: 'Daily',
  manual: 'On request',
  'before-restore': 'Before a restore',
  'before-repair': 'Before a repair',
  'before-upgrade': 'Before an upgrade',
};

export function toBackupRow({ name, at, reason, bytes }: Backup, locale: string): BackupRow {
  const [unit, size] = bytes < 1e6 ? ['kilobyte', Math.ceil(bytes / 1e3)] : ['megabyte', bytes / 1e6];
  return {
    name,
    when: new Date(at).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
    reason: REASONS[reason],
    size: size.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 }),
  };
}
