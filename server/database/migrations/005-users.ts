import { column, primary, unique } from '../table.js';
import type { Schema } from './schema.js';

export async function createUsers(schema: Schema): Promise<void> {
  // The database counts these ids, since a restore replaces the book's counters and keeps the users.
  const id = { ...column.id, autoIncrement: true };
  await schema.createTable('users', {
    id,
    name: column.string(100),
    nameKey: unique(column.string(400)),
    passwordHash: column.string(255),
  });
  await schema.createTable('sessions', {
    secretHash: primary(column.string(64)),
    userId: column.reference('users'),
    expiresAt: column.moment,
  });
  await schema.createTable('tokens', {
    id,
    userId: column.reference('users'),
    name: column.string(100),
    secretHash: unique(column.string(64)),
    readOnly: column.boolean,
    createdAt: column.moment,
  });
  await schema.createTable('sign_in_attempts', {
    keyHash: primary(column.string(64)),
    attempts: column.integer,
    expiresAt: column.moment,
  });
}
