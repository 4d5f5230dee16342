import { zipSync } from 'fflate';
import { startFakeService } from '../../testing/fake-service.js';
import { startTestServer } from '../../testing/test-server.js';
import { startTravelBook } from '../../testing/travel-book.js';
import { rateJobs } from './jobs.js';

const day = (date, rates) =>
  `<Cube time='${date}'>${Object.entries(rates)
    .map(([code, rate]) => `<Cube currency="${code}" rate='${rate}'/>`)
    .join('')}</Cube>`;
const xml = (...days) =>
  Buffer.from(
    `<?xml version="1.0"?><gesmes:Envelope xmlns:gesmes="g"><Cube>${days.join('')}</Cube></gesmes:Envelope>`,
  );
const zip = (csv) => Buffer.from(zipSync({ 'eurofxref.csv': Buffer.from(csv) }));
const HISTORY =
  'Date,USD,JPY,CYP,\n2026-03-13,1.25,170,N/A,\n2026-03-12,N/A,171,N/A,\n2025-01-03,1.6,150,N/A,\n2025-01-02,2,150,N/A,\n';

const listed = async (api, currency = 'USD') =>
  (await api.get(`/rates/${currency}`)).items.map(({ date, rate, origin }) => `${date} ${rate} ${origin}`);

describe('Typed rates', () => {
  it('are set, replaced, removed and undone', async () => {
    const { api, rate } = await startTravelBook();
    expect((await api.get('/rates')).currencies).toEqual([
      { currency: 'USD', rate: null, missingFrom: '2026-01-01' },
    ]);
    await rate('01-01', '0.9');
    await rate('01-01', '0.85');
    await api.delete('/rates/USD/2026-01-01');
    expect(await listed(api)).toEqual([]);
    await api.post('/undo');
    expect(await listed(api)).toEqual(['2026-01-01 0.85 own']);
  });

  it('must be a number above zero, for another currency and a real day', async () => {
    const { api } = await startTravelBook();
    for (const rate of ['0', '0.000', '-1', 'abc', '', '1e3', '1,5', 'NaN', 0.9, null])
      expect(await api.refusal('PUT', '/rates/USD/2026-01-01', { rate }))
        .withContext(String(rate))
        .toBe('422 invalid_field');
    const refusal = (path) => api.refusal('PUT', `/rates/${path}`, { rate: '1' });
    expect([
      await refusal('XYZ/2026-01-01'),
      await refusal('USD/2026-02-30'),
      await refusal('EUR/2026-01-01'),
    ]).toEqual(['422 invalid_field', '422 invalid_field', '422 currency_mismatch']);
    expect(await listed(api)).toEqual([]);
  });
});

describe('The files of the ECB', () => {
  it('are read as XML, as the history and as the CSV of one day, under a typed rate', async () => {
    const { api, rate } = await startTravelBook();
    await api.addBank('Dinars', 0, { currency: 'KWD' });
    await rate('03-13', '0.7');
    expect(await api.post('/rates/file', zip(HISTORY))).toEqual({ count: 2, unpublished: ['KWD'] });
    await api.post('/rates/file', xml(day('2026-03-10', { USD: '1.1250' })));
    await api.post('/rates/file', zip('Date, USD, JPY, \r\n9 March 2026, 1.0, 177.1, \r\n'));
    expect(await listed(api)).toEqual([
      '2026-03-13 0.7 own',
      '2026-03-10 0.88888889 published',
      '2026-03-09 1 published',
      '2025-01-03 0.625 published',
    ]);
    expect((await api.post('/rates/file', zip(HISTORY))).count).toBe(0);
  });

  it('give exact cross rates to a book that is not in euros', async () => {
    const { api } = await startTestServer();
    await api.patch('/book', { currency: 'USD' });
    await api.addBank('Yen', 170_000_000_000, { currency: 'JPY' });
    await api.addBank('Euros', 100_00, { currency: 'EUR' });
    await api.post('/rates/file', zip(HISTORY));
    expect((await api.get('/book')).netWorth).toBe(1_250_000_125_00);
  });

  it('save nothing if they are damaged, or hold a rate that is none', async () => {
    const { api } = await startTravelBook();
    const good = day('2026-03-10', { USD: '1.1' });
    const files = [
      ...['0', '-1.1', 'x', ''].map((USD) => xml(good, day('2026-03-09', { USD }))),
      xml(good, day('yesterday', { USD: '1.1' })),
      xml(good, good).subarray(0, -30),
      Buffer.from('Date,USD,JPY,\n2026-03-13,1,25,170,\n'),
      Buffer.from('Date,USD,JPY,\n2026-03-13,1.25,170,\n2026-03-12,1.'),
      zip(HISTORY).subarray(0, 60),
      Buffer.from('Date,Payee,Amount\n2026-03-13,Shop,1.00'),
    ];
    for (const [index, file] of files.entries())
      expect(await api.refusal('POST', '/rates/file', file))
        .withContext(String(index))
        .toBe('422 unreadable_file');
    expect(await listed(api)).toEqual([]);
  });
});

describe('Fetching rates', () => {
  const LOCAL = { remoteOptions: { allowsLocal: true, timeoutMs: 1000 } };
  const runJob = (context) => rateJobs[0].run(context, new AbortController().signal);

  it('calls nobody until it is switched on, and no more once it is off', async () => {
    const { api, context } = await startTravelBook(LOCAL);
    const fake = await startFakeService((_, response) =>
      response.end('[{"date":"2026-03-16","base":"EUR","quote":"USD","rate":1.25}]'),
    );
    expect(await api.refusal('POST', '/rates/fetch')).toBe('422 invalid_field');
    await api.put('/rate-source', { provider: 'frankfurter', url: `${fake.url}/` });
    await runJob(context);
    await api.delete('/rate-source');
    await runJob(context);
    expect(fake.requests).toEqual(['/v2/rates?base=EUR&quotes=USD&from=2025-12-25']);
    expect(await listed(api)).toEqual(['2026-03-16 0.8 published']);
  });

  it('takes the whole history from the ECB only while older rates are lacking', async () => {
    const { api, dollars } = await startTravelBook(LOCAL);
    await api.move(dollars, null, 1_00, { date: '2025-01-05' });
    const fake = await startFakeService(({ url }, response) =>
      response.end(url.endsWith('.zip') ? zip(HISTORY) : xml(day('2026-03-13', { USD: '1.25' }))),
    );
    await api.put('/rate-source', { provider: 'ecb', url: fake.url });
    expect([(await api.post('/rates/fetch')).count, (await api.post('/rates/fetch')).count]).toEqual([2, 0]);
    expect(fake.requests).toEqual([
      '/eurofxref-hist-90d.xml',
      '/eurofxref-hist.zip',
      '/eurofxref-hist-90d.xml',
    ]);
  });

  it('names what is wrong with a service that is down, slow or talks nonsense, and changes nothing', async () => {
    const { api } = await startTravelBook(LOCAL);
    const row = (more) =>
      JSON.stringify([
        { date: '2026-03-12', base: 'EUR', quote: 'USD', rate: 1.2 },
        { date: '2026-03-13', base: 'EUR', quote: 'USD', rate: 1.2, ...more },
      ]);
    const nonsense = [
      '<html>',
      '{}',
      row({ rate: 0 }),
      row({ rate: -1 }),
      row({ rate: 'x' }),
      row({ base: 'GBP' }),
      row({ date: 'soon' }),
    ];
    let answer;
    const fake = await startFakeService((_, response) => answer(response));
    await api.put('/rate-source', { provider: 'frankfurter', url: fake.url });
    const detailOf = async (given) => {
      answer = given;
      const { status, body } = await api.send('POST', '/rates/fetch');
      return `${status} ${body.detail}`;
    };
    for (const body of nonsense)
      expect(await detailOf((response) => response.end(body))).toMatch(/^502 .*cannot read/);
    expect(await detailOf((response) => response.writeHead(503).end('{"message":"down"}'))).toMatch(
      /^502 .*error 503/,
    );
    expect(await detailOf((response) => response.write('['))).toMatch(/^502 .*within 1 second/);
    await fake.stop();
    expect(await detailOf(null)).toMatch(/^502 .*ECONNREFUSED/);
    expect(await listed(api)).toEqual([]);
  });

  it('refuses a local address unless that is allowed', async () => {
    const { api } = await startTravelBook();
    const fake = await startFakeService((_, response) => response.end());
    expect(await api.refusal('PUT', '/rate-source', { provider: 'ecb', url: fake.url })).toBe(
      '422 invalid_field',
    );
    expect((await api.get('/rates')).source).toBeNull();
  });
});
