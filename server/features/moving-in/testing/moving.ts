import { bytesOf } from '../../../formats/books/testing/exports.js';
import { startTestServer } from '../../../testing/test-server.js';

export const INCOME = 'Inflow: Ready to Assign';

export function moveInPath(choices: object = {}, path = '/move-in') {
  return `${path}?choices=${encodeURIComponent(JSON.stringify(choices))}`;
}

/** A server on 15 March 2026, whose empty book has taken the file. */
export async function moveIn(file: Uint8Array | string | object, choices: object = {}) {
  const server = await startTestServer();
  const { api } = server;
  const summary = await api.post(moveInPath(choices), file instanceof Uint8Array ? file : bytesOf(file));
  const accounts = await api.get('/accounts');
  const named = (name: string) => {
    const { id, realAccountId: realId } = accounts.find((account) => account.name === name);
    return { id, realId };
  };
  /** Each pot's 'assigned spent available' in a month. */
  const budget = async (month: string) =>
    Object.fromEntries(
      (await api.get(`/budget/${month}`)).pots.map(({ accountId, assigned, spent, available }) => [
        accounts.find(({ id }) => id === accountId).name,
        `${assigned} ${spent} ${available}`,
      ]),
    );
  return { ...server, summary, accounts, named, budget };
}
