import { addDays } from '../../contract/dates.js';
import { startEverydayBook } from '../../testing/everyday-book.js';
import { findFaults } from '../verify/index.js';

describe('A file that is sent whole', () => {
  const csv = (...rows) => ['Date,Text,Amount,Balance', ...rows].join('\n');

  async function open() {
    const book = await startEverydayBook();
    const send = async (path, body, request = {}, query = {}) => {
      const realAccountId = book.checking.realId;
      const terms = JSON.stringify({ statements: [{ index: 0, realAccountId }], ...request });
      const response = await fetch(
        `${book.api.url}/api/imports/file${path}?${new URLSearchParams({ request: terms, ...query })}`,
        { method: 'POST', body },
      );
      return response.json();
    };
    return { ...book, send };
  }

  it('is matched in parts, and a second time adds nothing, though the same fare comes every day', async () => {
    const { api, checking, database, send } = await open();
    const dayOf = (index) => addDays('2026-01-02', Math.floor(index / 300));
    const file = csv(
      ...Array.from({ length: 10_500 }, (_, index) => `${dayOf(index)},Fare ${index % 300},-0.01,`),
    );
    await api.move(checking, null, 1, { date: dayOf(10_200), description: 'Fare' });

    const { previewKey, statements } = await send('/preview', file);
    expect(statements[0].rows).toHaveSize(1000);
    expect(await send('', file, { previewKey })).toEqual(
      jasmine.objectContaining({ added: 10_499, matched: 1 }),
    );
    expect((await send('/preview', file)).statements[0].counts).toEqual(
      jasmine.objectContaining({ added: 0, skipped: 10_500 }),
    );
    expect(await findFaults(database)).toEqual([]);
  });

  it('is not imported while a question is open or a row is unreadable, unless the caller says so', async () => {
    const { send } = await open();
    const [broken, unreadable] = [
      csv('2026-03-01,A,-1.00,9.00', '2026-03-02,B,-1.00,1.00'),
      csv('2026-03-03,C,-3.00,', '2026-03-04,D,1.2.3,'),
    ];
    expect((await send('', broken)).detail).toContain('do not add up');
    expect((await send('', broken, {}, { mapping: '{"acceptsMismatch":true}' })).added).toBe(2);
    expect((await send('', broken, {}, { realAccountId: 1 })).detail)
      .withContext('not remembered')
      .toContain('do not add up');
    expect((await send('', unreadable)).detail).toContain('line 3');
    expect((await send('', unreadable, { skipUnreadable: true })).added).toBe(1);
    expect(
      (await send('', unreadable, { statements: [{ index: 1, realAccountId: 1 }], skipUnreadable: true }))
        .code,
    ).toBe('invalid_field');
  });
});
