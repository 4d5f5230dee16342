import { request } from 'node:http';
import { MAX_STATEMENT_BYTES } from '../../../contract/limits.js';
import { startTestServer } from '../../../testing/test-server.js';
import { csv } from '../testing/statements.js';
import { readRemembering } from './read-remembering.js';

const bytes = (text: string) => new TextEncoder().encode(text);
const dates = (file) => file.statements[0].rows.map(({ date }) => date);
const AMBIGUOUS = bytes('Date,Text,Amount\n01/02/2026,Bakery,-3.00\n');

describe('reading a file for an account', () => {
  it('answers an open question as the last file did, but lets a clear file speak for itself', async () => {
    const { layout: remembered } = await readRemembering(
      bytes('Date,Text,Amount\n01/25/2026,Bakery,-3.00\n'),
      {},
    );
    const next = await readRemembering(AMBIGUOUS, { remembered });
    expect([dates(next), next.questions]).toEqual([['2026-01-02'], []]);
    expect(
      dates(await readRemembering(bytes('Date,Text,Amount\n25/02/2026,Bakery,-3.00\n'), { remembered })),
    ).toEqual(['2026-02-25']);
  });

  it("reads a card's few credits with the sign of its last file", async () => {
    const table = (rows) => bytes(`Date,Text,Amount\n${rows}`);
    const { layout: remembered } = await readRemembering(table('2026-03-01,Bakery,-2.00'), { card: true });
    const next = await readRemembering(table('2026-03-02,Shop,10.00'), { card: true, remembered });
    expect([next.statements[0].rows[0].amount, next.warnings]).toEqual([1000, []]);
  });

  it('applies corrections only to a file that is laid out alike', async () => {
    const { layout: remembered } = await readRemembering(AMBIGUOUS, {
      mapping: { dateOrder: 'dmy', charges: 'positive' },
    });
    const amount = async (text: string) =>
      (await readRemembering(bytes(text), { remembered })).statements[0].rows[0].amount;
    expect(await amount('Date,Text,Amount\n05/02/2026,Kiosk,4.00\n')).toBe(-400);
    expect(await amount(csv(['03-01 -400 Kiosk']))).toBe(-400);
  });

  it('remembers the mapping and the account once the rows are imported', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking');
    const read = (query: string, file = AMBIGUOUS) =>
      api.post(`/imports/read?realAccountId=${bank.realId}${query}`, file);
    const { layout, statements } = await read(`&mapping=${encodeURIComponent('{"dateOrder":"mdy"}')}`);
    const rows = statements[0].rows.map(({ line, ...row }) => row);
    await api.post('/imports', {
      layout,
      statements: [{ realAccountId: bank.realId, account: 'Giro', rows }],
    });

    const again = await read('');
    expect([dates(again), again.questions]).toEqual([['2026-01-02'], []]);
    expect((await read('&afresh=true')).questions.map(({ topic }) => topic)).toEqual(['dateOrder']);
    const two = bytes('Date,Account,Text,Amount\n2026-03-01,Spar,Fee,-1.00\n2026-03-01,Giro,Fee,-2.00\n');
    expect((await api.post('/imports/read', two)).realAccountIds).toEqual([null, bank.realId]);
  });

  it('refuses a PDF, a broken mapping, and an upload as soon as it is over the limit', async () => {
    const { api } = await startTestServer();
    expect(await api.refusal('POST', '/imports/read', bytes('%PDF-1.7\n'))).toBe('422 unreadable_file');
    expect(await api.refusal('POST', '/imports/read?mapping={', AMBIGUOUS)).toBe('422 invalid_field');

    // The upload states no length and is never ended.
    const status = await new Promise((resolve, reject) => {
      const upload = request(`${api.url}/api/imports/read`, { method: 'POST' }, ({ statusCode }) => {
        resolve(statusCode);
        upload.destroy();
      });
      upload.on('error', reject).write(Buffer.alloc(MAX_STATEMENT_BYTES + 1));
    });
    expect(status).toBe(413);
  });
});
