import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { readBookSettings } from '../cli/settings.js';

/**
 * With this set, the specs run on MySQL or MariaDB, each in a database of its own. It is not
 * CASH_DATABASE_URL, so that no spec can ever reach a real book.
 */
export const MYSQL_URL = process.env.CASH_TEST_DATABASE_URL;

const cleanUps: (() => unknown)[] = [];

export async function cleanUpAfterSpec() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

export function afterSpec(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'cash-spec-'));
  afterSpec(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty place for a book, as settings and as the environment of a command. It goes after the spec. */
export async function scratchBook({ onMysql = MYSQL_URL !== undefined } = {}) {
  const env = {
    CASH_DATA_DIR: scratchFolder(),
    CASH_DATABASE_URL: onMysql ? await scratchMysqlDatabase() : '',
  };
  return { env, ...readBookSettings(env) };
}

export type ScratchBook = Awaited<ReturnType<typeof scratchBook>>;

async function scratchMysqlDatabase() {
  const url = new URL(`/cash_spec_${randomBytes(6).toString('hex')}`, MYSQL_URL);
  // Latin-1 on purpose: the tables must not depend on the database's defaults.
  await administer(`CREATE DATABASE ${url.pathname.slice(1)} CHARACTER SET latin1`);
  afterSpec(() => administer(`DROP DATABASE ${url.pathname.slice(1)}`));
  return url.href;
}

async function administer(statement: string) {
  const connection = await mysql.createConnection(MYSQL_URL!);
  await connection.query(statement).finally(() => connection.end());
}
