import { startTestServer } from '../../testing/test-server.js';
import { fillDemoBook } from '../demo/demo-book.js';
import { findFaults } from './find-faults.js';
import { rebuildFromPostings } from './rebuild.js';
import { fillVariedBook, tamper } from './testing/varied-book.js';

const LUNCH = 7;

const MENDABLE: [damage: string, fault: string][] = [
  [
    `UPDATE accounts SET balance = balance + 1 WHERE name = 'Bike'`,
    'The balance of Bike is stored as 17.01, but its postings add up to 17.00.',
  ],
  [
    `UPDATE real_accounts SET balance = 0 WHERE name = 'Savings'`,
    'The balance of the real account Savings is stored as 0.00, but its postings add up to 810.00.',
  ],
  ['DELETE FROM holdings WHERE accountId = 3', 'The holdings of Holiday differ from its postings.'],
  [
    `UPDATE accounts SET nameKey = 'x' WHERE name = 'Bike'`,
    'The key that keeps the name Bike unique differs from that name.',
  ],
  ...['amount = 1', `date = '2020-01-01'`, 'isTransfer = 1'].map((change): [string, string] => [
    `UPDATE bank_movements SET ${change} WHERE entryId = ${LUNCH}`,
    `The bank movement of transaction ${LUNCH} in the real account Checking differs from its postings or its date.`,
  ]),
  [
    'DELETE FROM bank_movements WHERE entryId = 6 AND realAccountId = 2',
    'The bank movement of transaction 6 in the real account Savings differs from its postings or its date.',
  ],
  ...['entryCount', 'net', 'income', 'spending', 'transfers'].flatMap((total): [string, string][] => [
    [
      `UPDATE daily_totals SET ${total} = ${total} + 1 WHERE scope = 'account' AND subjectId = 4`,
      'The daily totals of Bike differ from its transactions, first on 2026-03-01.',
    ],
    [
      `UPDATE monthly_totals SET ${total} = ${total} + 1 WHERE scope = 'book'`,
      'The monthly totals of the book differ from its daily totals, first in 2026-01.',
    ],
  ]),
  [
    `DELETE FROM daily_totals WHERE scope = 'book' AND period = '2026-03-05'`,
    'The daily totals of the book differ from its transactions, first on 2026-03-05.',
  ],
  [
    `INSERT INTO daily_totals VALUES ('realAccount', 2, '2025-01-01', 1, 5, 0, 0, 0)`,
    'The daily totals of the real account Savings differ from its transactions, first on 2025-01-01.',
  ],
  ...[`searchText = 'x'`, `payeeKey = ''`, `tags = ' x '`, `date = '2020-01-01'`].map(
    (change): [string, string] => [
      `UPDATE transactions SET ${change} WHERE id = ${LUNCH}`,
      `Transaction ${LUNCH} is filed under another date or text than it has.`,
    ],
  ),
  [`DELETE FROM labels WHERE label = 'trip'`, 'The transactions with the tag trip are miscounted.'],
  [
    `INSERT INTO labels VALUES ('payee', 'nobody', 1)`,
    'The transactions with the payee nobody are miscounted.',
  ],
  [
    `UPDATE counters SET value = 3 WHERE name = 'transactionCount'`,
    'The book counts 3 transactions, but has 10.',
  ],
  [`UPDATE counters SET value = 1 WHERE name = 'accounts'`, 'The table accounts would give out an id again.'],
];

describe('findFaults', () => {
  it('finds none in an empty book or in the sample book', async () => {
    const { database } = await startTestServer();
    expect(await findFaults(database)).toEqual([]);
    await fillDemoBook(database);
    expect(await findFaults(database)).toEqual([]);
  });

  it('names each kind of damage to what follows from the postings, which a rebuild mends', async () => {
    const server = await startTestServer();
    await fillVariedBook(server);
    const accounts = await server.api.get('/accounts');
    for (const [damage, fault] of MENDABLE) {
      await tamper(server, damage);
      expect(await findFaults(server.database))
        .withContext(damage)
        .toContain(fault);
      await server.database.write({}, rebuildFromPostings);
      expect(await findFaults(server.database))
        .withContext(damage)
        .toEqual([]);
    }
    expect(await server.api.get('/accounts')).toEqual(accounts);
  });

  it('names a transaction whose postings do not fit it, which a rebuild leaves as it is', async () => {
    const server = await startTestServer();
    await fillVariedBook(server);
    const fault = `The postings of transaction ${LUNCH} (2026-03-01, Holiday) do not fit its amount, kind and accounts.`;
    for (const [table, column, wrong, right] of [
      ['postings', 'amount', -1251, -1250],
      ['postings', 'accountId', 4, 3],
      ['postings', 'realAccountId', 2, 1],
      ['transactions', 'amount', 1, 1250],
      ['transactions', 'kind', `'income'`, `'expense'`],
    ]) {
      const set = (value) =>
        `UPDATE ${table} SET ${column} = ${value} WHERE ${table === 'postings' ? 'transactionId' : 'id'} = ${LUNCH}`;
      await tamper(server, set(wrong));
      expect(await findFaults(server.database))
        .withContext(set(wrong))
        .toContain(fault);
      await tamper(server, set(right));
    }
    await tamper(server, `DELETE FROM postings WHERE transactionId = ${LUNCH}`);
    await server.database.write({}, rebuildFromPostings);
    expect(await findFaults(server.database)).toContain(fault);
    expect((await server.api.get(`/entries/${LUNCH}`)).bankMovements[0].amount).toBe(-1250);

    await tamper(server, `DELETE FROM transactions WHERE id = ${LUNCH}`);
    expect(await findFaults(server.database)).toContain(`A part of transaction ${LUNCH} is missing.`);
    await expectAsync(server.database.write({}, rebuildFromPostings)).toBeRejectedWithError(/is missing/);
  });

  it('finds none while another server writes', async () => {
    const server = await startTestServer();
    const { checking, bike } = await fillVariedBook(server);
    const writer = await startTestServer({ book: server.book });
    const writes = Array.from({ length: 40 }, (_, n) =>
      writer.api.move(checking, bike, n, { payee: `P${n}` }),
    );
    for (const write of [writes[0], writes[10], writes[20]]) {
      await write;
      expect(await findFaults(server.database)).toEqual([]);
    }
    await Promise.all(writes);
  });
});
