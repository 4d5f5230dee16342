import { addDays } from '../contract/dates.js';
import { sumAmounts } from '../contract/money.js';
import { sumOf } from '../contract/statistics.js';
import { Random } from '../features/demo/random.js';
import { entries, importLines } from '../features/imports/testing/statements.js';
import { findFaults } from '../features/verify/index.js';
import type { ApiClient } from '../testing/api-client.js';
import { startTestServer } from '../testing/test-server.js';
import { seeds } from './testing/seeds.js';

const STEPS = 120;

/** What each bank sees of an entry, by the id of the real account. */
type Movements = Record<number, number>;

/** Makes random writes of every kind. Its model knows only what each entry moves at the banks. */
class Run {
  model = new Map<number, Movements>();
  readonly kindsDone = new Set<string>();
  private readonly importedIds = new Set<number>();

  constructor(
    private readonly api: ApiClient,
    private readonly random: Random,
    private readonly banks: { id: number; realId: number }[],
    private readonly pots: { id: number }[],
  ) {}

  async step() {
    const before = { book: await this.snapshot(), model: new Map(this.model) };
    const kind = this.random.pick([
      'fund',
      'split',
      'split',
      'bankTransfer',
      'import',
      'merge',
      'delete',
      'redate',
    ] as const);
    const isDone = await this[kind]();
    const after = await this.snapshot();
    if (!isDone) return expect(after).withContext(`a refused ${kind}`).toEqual(before.book);
    this.kindsDone.add(kind);
    expect(after.realAccounts.map(({ balance }) => balance))
      .withContext(kind)
      .toEqual(
        this.banks.map(({ realId }) => sumOf([...this.model.values()].map((moved) => moved[realId] ?? 0))),
      );

    if (!this.random.oneIn(3)) return;
    await this.api.post('/undo');
    expect(await this.snapshot())
      .withContext(`the undo of a ${kind}`)
      .toEqual(before.book);
    if (this.random.oneIn(2)) return void (this.model = before.model);
    await this.api.post('/redo');
    expect(await this.snapshot())
      .withContext(`the redo of a ${kind}`)
      .toEqual(after);
  }

  private async fund() {
    await this.api.move(
      this.random.pick(this.banks.slice(0, 2)),
      this.random.pick(this.pots),
      this.amount(),
      { date: this.date() },
    );
    return true;
  }

  private async split() {
    const { realId } = this.random.pick(this.banks);
    const isRefund = this.random.oneIn(4);
    const parts = this.pots.slice(0, this.random.between(1, 3)).map(({ id }) => ({
      amount: this.amount(),
      realAccountId: realId,
      ...(isRefund ? { targetId: id, refund: true } : { sourceId: id }),
    }));
    const { id } = await this.api.post('/entries', { date: this.date(), parts, separate: true });
    return this.model.set(id, { [realId]: (isRefund ? 1 : -1) * sumAmounts(parts) });
  }

  private async bankTransfer() {
    const from = this.random.pick(this.banks);
    const to = this.random.pick(this.banks.filter((bank) => bank !== from));
    const request = {
      fromRealAccountId: from.realId,
      toRealAccountId: to.realId,
      amount: this.amount(),
      date: this.date(),
    };
    const { id } = await this.api.post('/bank-transfers', { ...request, separate: true });
    return this.model.set(id, { [from.realId]: -request.amount, [to.realId]: request.amount });
  }

  private async import() {
    const [bank, amount] = [this.random.pick(this.banks), -this.amount()];
    const text = `Row${this.random.between(100_000, 999_999)}`;
    await importLines(this.api, bank, [`${this.date().slice(5)} ${amount} ${text}`], {
      choices: { 0: 'add' },
    });
    const [{ id }] = await entries(this.api, `q=${text}`);
    this.importedIds.add(id);
    return this.model.set(id, { [bank.realId]: amount });
  }

  /** A typed payment and a row of the same bank. The bank's amount stays. */
  private async merge() {
    const { realId } = this.random.pick(this.banks);
    const payments = [...this.model].filter(([, moved]) => Object.keys(moved).join() === String(realId));
    const [row, typed] = [true, false].map((isRow) =>
      payments.find(([id]) => this.importedIds.has(id) === isRow),
    );
    if (!row || !typed) return false;
    const { id } = await this.api.post(`/entries/${row[0]}/merge`, { otherId: typed[0] });
    this.model.delete(row[0]);
    this.model.delete(typed[0]);
    this.importedIds.add(id);
    return this.model.set(id, row[1]);
  }

  private async delete() {
    if (this.model.size === 0) return false;
    const id = this.random.pick([...this.model.keys()]);
    await this.api.delete(`/entries/${id}?confirm=true`);
    return this.model.delete(id);
  }

  private async redate() {
    if (this.model.size === 0) return false;
    const [id, date] = [this.random.pick([...this.model.keys()]), this.date()];
    if ((await this.api.get(`/entries/${id}`)).date === date) return false;
    return this.api.post('/entries/bulk-edit', { entries: [{ id }], date, confirm: true });
  }

  private async snapshot() {
    const log = (await entries(this.api, 'limit=500')).map(({ id, date, bankMovements }) => [
      id,
      date,
      bankMovements,
    ]);
    return { log, realAccounts: await this.api.get('/real-accounts') };
  }

  private amount() {
    return this.random.between(100, 9000);
  }

  private date() {
    return addDays('2026-01-10', this.random.between(0, 60));
  }
}

describe('random runs of splits, bank transfers, imports, merges and undo', () => {
  for (const seed of seeds(2)) {
    it(`move at the banks what a simple model says, and undo exactly (seed ${seed})`, async () => {
      const { api, database } = await startTestServer();
      const banks = [
        await api.addBank('Checking'),
        await api.addBank('Savings'),
        await api.addBank('Visa', 0, { kind: 'card' }),
        await api.addBank('Amex', 0, { kind: 'card' }),
      ];
      const pots = [await api.addPot('Food'), await api.addPot('Fun'), await api.addPot('Home')];
      const run = new Run(api, new Random(seed * 7919), banks, pots);
      for (let step = 0; step < STEPS; step += 1) await run.step();
      expect(run.kindsDone.size).toBe(7);
      expect(await findFaults(database)).toEqual([]);
    });
  }
});
