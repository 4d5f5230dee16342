import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { Context } from '../../routing/route.js';

const KEY_FILE = 'secret.key';
const CIPHER = 'aes-256-gcm';
const MIN_KEY_LENGTH = 32;

type KeySettings = Pick<Context, 'dataDir' | 'secretKey'>;

/** Encrypts a secret. `id` is that of its row, and the secret opens under no other. */
export async function seal(settings: KeySettings, id: string, secret: unknown): Promise<string> {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, await ownKey(settings), nonce).setAAD(Buffer.from(id));
  const data = Buffer.concat([cipher.update(JSON.stringify(secret)), cipher.final()]);
  return [nonce, cipher.getAuthTag(), data].map((part) => part.toString('base64')).join('.');
}

/** Undefined if this server's key is missing, or is another. */
export async function unseal(settings: KeySettings, id: string, sealed: string): Promise<unknown> {
  const [nonce = '', tag = '', data = ''] = sealed.split('.');
  try {
    const decipher = createDecipheriv(CIPHER, await readKey(settings), Buffer.from(nonce, 'base64'), {
      authTagLength: 16,
    });
    decipher.setAAD(Buffer.from(id)).setAuthTag(Buffer.from(tag, 'base64'));
    return JSON.parse(String(Buffer.concat([decipher.update(data, 'base64'), decipher.final()])));
  } catch {
    return undefined;
  }
}

/** The key, which is made on first use. */
export async function ownKey(settings: KeySettings): Promise<Buffer> {
  if (settings.secretKey !== undefined && settings.secretKey.length < MIN_KEY_LENGTH)
    throw new Refusal('unavailable', msg('link.shortKey', { min: MIN_KEY_LENGTH }));
  return readKey(settings).catch(async (error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    await makeKeyFile(settings.dataDir);
    return readKey(settings);
  });
}

async function readKey({ dataDir, secretKey }: KeySettings): Promise<Buffer> {
  const text = secretKey ?? (await readFile(join(dataDir, KEY_FILE), 'utf8'));
  return Buffer.from(hkdfSync('sha256', text.trim(), '', 'cash bank links', 32));
}

/** The file appears whole or not at all. If two processes make it at once, the first one's key stays. */
async function makeKeyFile(dataDir: string): Promise<void> {
  const draft = join(dataDir, `${KEY_FILE}.${randomBytes(6).toString('hex')}`);
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await writeFile(draft, `${randomBytes(32).toString('base64')}\n`, { mode: 0o600, flush: true });
  try {
    await link(draft, join(dataDir, KEY_FILE));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    await rm(draft);
  }
}
