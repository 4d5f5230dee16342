// A GnuCash book as both of its formats hold it.
import { addDays, type IsoDate } from '../../../contract/dates.js';
import { checkedDate } from '../faults.js';

export interface GncAccount {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  /** A currency's code, or a security's symbol. */
  readonly commodity: string;
  readonly parentId: string;
  readonly isHidden: boolean;
}

export interface GncSplit {
  readonly accountId: string;
  /** A fraction such as `70000/100`, in the transaction's currency. Positive goes into the account. */
  readonly value: string;
  /** The same in the account's commodity. */
  readonly quantity: string;
  readonly memo: string;
  /** `n` for new, `c` for cleared, `y` for reconciled, `v` for void. */
  readonly state: string;
}

export interface GncTransaction {
  readonly date: IsoDate;
  readonly currency: string;
  readonly description: string;
  readonly notes: string;
  readonly splits: readonly GncSplit[];
}

export interface GncRecurrence {
  readonly count: number;
  readonly period: string;
  readonly start: string;
  readonly weekend: string;
}

export interface GncSchedule {
  readonly name: string;
  readonly isEnabled: boolean;
  readonly isAutomatic: boolean;
  /** Empty if there is none, as is `end`. */
  readonly last: string;
  readonly end: string;
  /** Null for a schedule that is not limited to a number of times. */
  readonly timesLeft: number | null;
  readonly recurrences: readonly GncRecurrence[];
  readonly templates: readonly GncTransaction[];
}

export interface GncBook {
  readonly accounts: readonly GncAccount[];
  readonly transactions: GncTransaction[];
  readonly schedules: readonly GncSchedule[];
  readonly hasBudgets: boolean;
}

/**
 * The day of a moment such as `2015-01-02 23:00:00`. Older books store local midnight in UTC, and newer ones
 * 10:59. A time with an offset of its own is local already.
 */
export function gncDay(moment: string, where: string): IsoDate {
  const date = checkedDate(moment, where);
  const [, hour = '0', offset = '+0000'] =
    /^[\d-]{8}(?:\d\d )?(\d\d)[\d:]{4,6}(?: ([-+]\d{4}))?$/.exec(moment) ?? [];
  return offset === '+0000' && Number(hour) >= 11 && /(?:00|15|30):?00(?: |$)/.test(moment)
    ? addDays(date, 1)
    : date;
}

/** A template's split has its amount in two fields, of which one is zero. */
export function templateSplit(accountId: string, debit: string, credit: string, memo: string): GncSplit {
  const value = /^0*\/|^$/.test(credit) ? debit || '0/1' : `-${credit}`.replace('--', '');
  return { accountId, value, quantity: value, memo, state: 'n' };
}
