import type { Token, User } from '../../contract/users.js';
import { column, primary, Table } from '../table.js';

export interface UserRow extends User {
  readonly nameKey: string;
  readonly passwordHash: string;
}

export const users = new Table<UserRow>('users', {
  id: column.id,
  name: column.string(100),
  nameKey: column.string(400),
  passwordHash: column.string(255),
});

export const sessions = new Table<{ secretHash: string; userId: number; expiresAt: string }>('sessions', {
  secretHash: primary(column.string(64)),
  userId: column.reference('users'),
  expiresAt: column.moment,
});

export interface TokenRow extends Token {
  readonly userId: number;
  readonly secretHash: string;
}

export const tokens = new Table<TokenRow>('tokens', {
  id: column.id,
  userId: column.reference('users'),
  name: column.string(100),
  secretHash: column.string(64),
  readOnly: column.boolean,
  createdAt: column.moment,
});

export const signInAttempts = new Table<{ keyHash: string; attempts: number; expiresAt: string }>(
  'sign_in_attempts',
  {
    keyHash: primary(column.string(64)),
    attempts: column.integer,
    expiresAt: column.moment,
  },
);

export const USER_TABLES: readonly Table[] = [users, sessions, tokens, signInAttempts];
