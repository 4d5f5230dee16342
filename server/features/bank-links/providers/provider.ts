// What cash asks of a provider of bank data. A provider knows nothing of the book.

import type { IncomingHttpHeaders } from 'node:http';
import type { LinkAccess, LinkProblem, StoredAccount } from '../../../contract/bank-links.js';
import type { IsoDate } from '../../../contract/dates.js';
import type { ImportRow } from '../../../contract/imports.js';
import { inEnglish } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import { Refusal } from '../../../contract/refusal.js';
import type { Remote } from '../../../network/remote.js';

export interface RemoteAccount extends Pick<
  StoredAccount,
  'remoteId' | 'scope' | 'name' | 'bank' | 'kind' | 'currency' | 'balance' | 'balanceDate' | 'updatedOn'
> {
  /** Booked rows only. Null unless all that were asked for have come. */
  readonly rows: ImportRow[] | null;
  /** The provider cannot reach the bank, so more rows may come for the same days. */
  readonly isStale?: boolean;
  /** Where the bank would not go back as far as was asked, the first day that it gave. */
  readonly rowsFrom?: IsoDate;
}

export interface ProviderReading {
  readonly accounts: readonly RemoteAccount[];
  readonly problems: readonly LinkProblem[];
}

export interface ProviderCall {
  readonly remote: Remote;
  readonly now: Date;
  readonly timeZone: string;
  readonly signal?: AbortSignal;
  /** Where Enable Banking is called. */
  readonly baseUrl?: string;
  /** The request of a user who is waiting for the fetch. */
  readonly user?: { readonly address: string; readonly headers: IncomingHttpHeaders };
}

export interface WantedRows {
  /** By `remoteId`, the first day whose rows are wanted. Empty to list the accounts with their balances. */
  readonly from: ReadonlyMap<string, IsoDate>;
}

/** `Secret` is all that gives access. It is stored encrypted, and only its provider reads it. */
export interface Provider<Secret = never> {
  readonly title: string;
  /** Connects for the first time, or anew with the secret that the link had. */
  connect(access: LinkAccess, call: ProviderCall, old: Secret | undefined): Promise<unknown>;
  /** How many of the day's allowed requests a reading takes. */
  costOf(wanted: WantedRows, call: ProviderCall): number;
  /** Lists the accounts, with the rows that are wanted. Throws a `LinkFault` or a `Refusal` if nothing can be read. */
  read(secret: Secret, wanted: WantedRows, call: ProviderCall): Promise<ProviderReading>;
  /** Tells the provider that the link has ended. */
  end?(secret: Secret, call: ProviderCall): Promise<void>;
}

export function problemOf(code: LinkProblem['code'], message: Message, realAccountId?: number): LinkProblem {
  return { code, detail: inEnglish(message), message, ...(realAccountId && { realAccountId }) };
}

/** A failure that tells the user what to do. */
export class LinkFault extends Refusal {
  constructor(
    readonly kind: LinkProblem['code'],
    reason: Message,
  ) {
    super('service_failed', reason);
  }
}

/** Any refusal as a problem of the link. Other errors are defects, and are passed on. */
export function asProblem(error: unknown): LinkProblem {
  if (!(error instanceof Refusal)) throw error;
  return problemOf(error instanceof LinkFault ? error.kind : 'failed', error.reason);
}
