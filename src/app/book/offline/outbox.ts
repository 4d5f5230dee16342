import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { Store } from '@ngrx/store';
import { selectAccountsById } from '../book-state';
import { DeviceStore } from './device-store';
import type { NewEntryWrite, WaitingEntry } from './waiting-entry';

type Typed = Pick<WaitingEntry, 'write' | 'receipts'>;

/** The entries that wait on this device. All tabs share them. */
@Injectable({ providedIn: 'root' })
export class Outbox {
  private readonly device = inject(DeviceStore);
  private readonly accounts = inject(Store).selectSignal(selectAccountsById);
  private readonly otherTabs = new BroadcastChannel('cash outbox');
  private readonly stored = signal<readonly WaitingEntry[]>([]);

  readonly entries = this.stored.asReadonly();

  constructor() {
    this.otherTabs.onmessage = (): void => void this.read();
    inject(DestroyRef).onDestroy(() => this.otherTabs.close());
  }

  /** Where the browser allows no storage, nothing can be waiting. */
  async read(): Promise<void> {
    this.stored.set(await this.device.entries().catch(() => []));
  }

  async add(entry: Typed & Pick<WaitingEntry, 'key' | 'sent' | 'entryId'>): Promise<void> {
    await this.device.add({ ...entry, accountNames: this.namesIn(entry.write) });
    await this.announce();
  }

  /** False if the entry has been sent or dropped meanwhile. */
  async edit(id: number, typed: Typed): Promise<boolean> {
    const accountNames = this.namesIn(typed.write);
    const edited = await this.update(id, (entry) => ({
      ...entry,
      ...typed,
      accountNames,
      entryId: undefined,
      refusal: undefined,
    }));
    return edited !== undefined;
  }

  async update(
    id: number,
    change: (entry: WaitingEntry) => WaitingEntry | null,
  ): Promise<WaitingEntry | undefined> {
    const next = await this.device.update(id, change);
    await this.announce();
    return next;
  }

  /** Forgets all that this device has of the book. */
  async clearDevice(): Promise<void> {
    await this.device.clear().catch(() => undefined);
    await this.announce();
  }

  hasSameAccounts({ accountNames }: WaitingEntry): boolean {
    return Object.entries(accountNames).every(([id, name]) => this.accounts().get(Number(id))?.name === name);
  }

  private namesIn({ body }: NewEntryWrite): Record<number, string> {
    const used = body.parts
      .flatMap(({ sourceId, targetId }) => [sourceId, targetId])
      .flatMap((id) => this.accounts().get(id ?? 0) ?? []);
    return Object.fromEntries(used.map(({ id, name }) => [id, name]));
  }

  private announce(): Promise<void> {
    this.otherTabs.postMessage(null);
    return this.read();
  }
}
