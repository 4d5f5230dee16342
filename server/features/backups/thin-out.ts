import type { Backup } from '../../contract/backups.js';

type Dated = Pick<Backup, 'at' | 'reason'>;

const DAY_MS = 86_400_000;

/**
 * Each rule keeps the newest backup of each of the last `count` periods. Only periods that have a backup are
 * counted, so no backup is lost to a long pause.
 */
const KEPT: readonly { readonly count: number; readonly periodOf: (at: string) => string | number }[] = [
  { count: 7, periodOf: (at) => at },
  { count: 7, periodOf: (at) => at.slice(0, 10) },
  // The epoch began on a Thursday, and a week begins on Monday.
  { count: 5, periodOf: (at) => Math.floor((Date.parse(at) / DAY_MS + 3) / 7) },
  { count: 12, periodOf: (at) => at.slice(0, 7) },
  { count: Infinity, periodOf: (at) => at.slice(0, 4) },
];

/**
 * The backups to delete. Each reason is thinned separately, so manual backups cannot push out daily ones.
 */
export function expiredBackups<Item extends Dated>(backups: readonly Item[]): Item[] {
  const newestFirst = backups.toSorted((a, b) => Date.parse(b.at) - Date.parse(a.at));
  const kept = new Set<Item>();
  for (const reason of new Set(backups.map((backup) => backup.reason))) {
    for (const { count, periodOf } of KEPT) {
      const periods = new Set<string | number>();
      for (const backup of newestFirst.filter((candidate) => candidate.reason === reason)) {
        const period = periodOf(backup.at);
        if (periods.has(period) || periods.size === count) continue;
        periods.add(period);
        kept.add(backup);
      }
    }
  }
  return newestFirst.filter((backup) => !kept.has(backup));
}
