import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import type { DatabaseLocation } from '../database/connect.js';

export interface BookSettings {
  readonly dataDir: string;
  readonly location: DatabaseLocation;
}

/** Where the book lies, by the environment. An empty variable counts as not set. */
export function readBookSettings({ CASH_DATA_DIR = '', CASH_DATABASE_URL = '' } = process.env): BookSettings {
  const dataDir = CASH_DATA_DIR === '' ? envPaths('cash', { suffix: '' }).data : resolve(CASH_DATA_DIR);
  return CASH_DATABASE_URL === ''
    ? inFolder(dataDir)
    : { dataDir, location: { url: parseDatabaseUrl(CASH_DATABASE_URL) } };
}

export function inFolder(dataDir: string): BookSettings {
  return { dataDir, location: { file: join(dataDir, 'cash.sqlite') } };
}

function parseDatabaseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && ['mysql:', 'mariadb:'].includes(url.protocol) && url.pathname.length > 1) return url;
  throw new Error('CASH_DATABASE_URL must look like mysql://user:password@host:port/name.');
}
