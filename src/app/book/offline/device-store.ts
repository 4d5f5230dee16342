import { Injectable } from '@angular/core';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { WaitingEntry } from './waiting-entry';

/** The server's answers at one time, by URL. */
export interface Snapshot {
  readonly at: string;
  readonly answers: Readonly<Record<string, unknown>>;
}

interface Schema extends DBSchema {
  outbox: { key: number; value: WaitingEntry };
  snapshot: { key: 'latest'; value: Snapshot };
}

/** All that cash keeps of a book on this device. Later releases must go on reading what waits here. */
@Injectable({ providedIn: 'root' })
export class DeviceStore {
  private opening?: Promise<IDBPDatabase<Schema>>;

  async snapshot(): Promise<Snapshot | undefined> {
    return (await this.open()).get('snapshot', 'latest');
  }

  async keepSnapshot(snapshot: Snapshot): Promise<void> {
    await (await this.open()).put('snapshot', snapshot, 'latest');
  }

  async entries(): Promise<WaitingEntry[]> {
    return (await this.open()).getAll('outbox');
  }

  async add(entry: Omit<WaitingEntry, 'id'>): Promise<void> {
    const transaction = (await this.open()).transaction('outbox', 'readwrite', { durability: 'strict' });
    await Promise.all([transaction.store.add(entry as WaitingEntry), transaction.done]);
  }

  /** Changes an entry as it stands, whatever another tab has done to it. Null removes it. Undefined if it is gone. */
  async update(
    id: number,
    change: (entry: WaitingEntry) => WaitingEntry | null,
  ): Promise<WaitingEntry | undefined> {
    const transaction = (await this.open()).transaction('outbox', 'readwrite', { durability: 'strict' });
    const stored = await transaction.store.get(id);
    const next = stored && change(stored);
    await Promise.all([next ? transaction.store.put(next) : transaction.store.delete(id), transaction.done]);
    return next ?? undefined;
  }

  async clear(): Promise<void> {
    const database = await this.open();
    await Promise.all([database.clear('outbox'), database.clear('snapshot')]);
  }

  private open(): Promise<IDBPDatabase<Schema>> {
    return (this.opening ??= openDB<Schema>('cash', 1, {
      upgrade(database) {
        database.createObjectStore('outbox', { keyPath: 'id', autoIncrement: true });
        database.createObjectStore('snapshot');
      },
      // A phone may close the connection of a page in the background.
      terminated: () => (this.opening = undefined),
    }));
  }
}
