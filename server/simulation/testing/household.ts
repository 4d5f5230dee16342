import { addDays, dateParts, daysBetween, toIsoDate } from '../../contract/dates.js';
import { fetchDueLinks } from '../../features/bank-links/jobs.js';
import type { FakeSimpleFin } from '../../features/bank-links/testing/fake-simplefin.js';
import { Random } from '../../features/demo/random.js';
import { recordDue } from '../../features/recording/record-due.js';
import type { TestServer } from '../../testing/test-server.js';
import { ACCOUNTS, Bank, BILLS, FIRST_DAY, SHOPS } from './bank.js';

const POTS = ['Food', 'Travel', 'Fun', 'Home'];
const CARDS = ['Visa', 'Amex'];

/** A household that lives day by day: it types some payments, imports statements, and answers truthfully. */
export class Household {
  readonly bank: Bank;
  questionCount = 0;
  private readonly random: Random;
  private readonly accounts: Record<string, { id: number; realId?: number }> = {};
  private readonly billsBySchedule = new Map<number, (typeof BILLS)[number]>();
  private toType: { on: string; request: object }[] = [];
  private today = FIRST_DAY;

  /** In an untidy life there are tips, bills that vary, other names at the bank, and rows that it moves. */
  constructor(
    private readonly server: TestServer,
    seed: number,
    private readonly isUntidy: boolean,
    /** With a bridge, rows come through a bank link, and no file is imported. */
    private readonly bridge?: { fake: FakeSimpleFin; access: () => object },
  ) {
    this.random = new Random(seed * 7919);
    this.bank = new Bank(this.random, isUntidy);
  }

  private get api() {
    return this.server.api;
  }

  async live(days: number) {
    const lastDay = addDays(FIRST_DAY, days);
    await this.setUp(lastDay);
    for (let day = 1; day <= days + 10; day += 1) {
      this.today = addDays(FIRST_DAY, day);
      this.server.clock.now = new Date(`${this.today}T12:00:00Z`);
      if (this.today <= lastDay) await this.spend();
      await recordDue(this.server.database);
      await this.type();
      if (this.random.oneIn(7)) await this.clickRecord();
      if (this.bridge) await this.fetch(this.bridge.fake, day === days + 10);
      for (const account of this.bridge ? [] : Object.keys(ACCOUNTS)) {
        if (this.random.oneIn(12) || day === days + 10) await this.importStatement(account);
      }
    }
  }

  async balances() {
    const realAccounts = await this.api.get('/real-accounts');
    return Object.fromEntries(realAccounts.map(({ name, balance }) => [name, balance]));
  }

  private async setUp(end: string) {
    await this.api.patch('/book', { timeZone: 'UTC' });
    for (const [name, { kind, opening }] of Object.entries(ACCOUNTS))
      this.accounts[name] = await this.api.addBank(name, opening, { kind });
    if (this.bridge) {
      this.server.clock.now = new Date(`${FIRST_DAY}T12:00:00Z`);
      this.bridge.fake.accounts = this.bank.feed(FIRST_DAY);
      const { id } = await this.api.post('/bank-links', this.bridge.access());
      await this.api.patch(`/bank-links/${id}`, {
        accounts: Object.keys(ACCOUNTS).map((key) => ({ key, realAccountId: this.accounts[key].realId })),
      });
    }
    for (const name of POTS) {
      this.accounts[name] = await this.api.addPot(name);
      await this.api.move(this.accounts.Giro, this.accounts[name], 900_000, { date: FIRST_DAY });
    }
    for (const bill of BILLS) {
      const { name: payee, pot, account, to, amount, day, isAutomatic = false } = bill;
      const transaction = {
        payee,
        ...this.flow(pot, account, amount),
        ...(to && { targetId: this.accounts[to].id }),
      };
      const timing = { start: toIsoDate(2026, 1, day), end, every: { unit: 'month', count: 1 } };
      this.billsBySchedule.set(
        (await this.api.post('/schedules', { transaction, ...timing, automatic: isAutomatic })).id,
        bill,
      );
    }
  }

  private flow(pot: string | undefined, account: string, amount: number) {
    const { id } = this.accounts[pot ?? account];
    const side = amount < 0 ? { sourceId: id } : { targetId: id, refund: pot !== undefined };
    return { amount: Math.abs(amount), realAccountId: this.accounts[account].realId, ...side };
  }

  private async spend() {
    const { random, bank, today, isUntidy } = this;
    for (const { name, pot, account, every, amounts, isTipped, isRefunded, otherName } of SHOPS) {
      if (!random.oneIn(every)) continue;
      const price = random.between(amounts[0], amounts[1]) * (isRefunded && random.oneIn(6) ? 1 : -1);
      const paid = isUntidy && isTipped ? Math.round((price * random.between(110, 122)) / 100) : price;
      const { id } = bank.book(account, name, (isUntidy && otherName) || name, paid, today);
      if (random.oneIn(2)) continue;
      const request = { date: today, payee: name, description: `#${id}`, ...this.flow(pot, account, price) };
      this.toType.push({ on: addDays(today, random.oneIn(4) ? random.between(1, 6) : 0), request });
    }
    const { day } = dateParts(today);
    for (const { name, account, to, amount, varies = 0, otherName } of BILLS.filter(
      (bill) => bill.day === day,
    )) {
      const share = isUntidy ? (varies * random.between(-100, 100)) / 100 : 0;
      if (to) bank.transfer(account, to, -amount, today);
      else bank.book(account, name, (isUntidy && otherName) || name, Math.round(amount * (1 + share)), today);
    }
    if (day === 12) for (const card of CARDS) await this.payCard(card);
  }

  /** What cash asks for, pressed as a settlement; or the bank's own debit, which cash learns of from statements. */
  private async payCard(card: string) {
    const toRealAccountId = this.accounts[card].realId;
    const settlement = (await this.api.get('/settlements')).find(
      (line) => line.toRealAccountId === toRealAccountId,
    );
    if (settlement?.amount > 0 && this.random.oneIn(2)) {
      await this.api.post('/bank-transfers', { ...settlement, date: this.today, squareAll: true });
      this.bank.transfer('Giro', card, settlement.amount, this.today);
    } else {
      this.bank.transfer('Giro', card, this.random.between(15_000, 45_000), this.today);
    }
  }

  private async type() {
    for (const { on, request } of this.toType)
      if (on === this.today) await this.api.post('/transactions', request);
    this.toType = this.toType.filter(({ on }) => on > this.today);
  }

  private async clickRecord() {
    for (const { scheduleId, scheduledOn } of await this.api.get(`/occurrences?to=${this.today}`))
      await this.api.post(`/schedules/${scheduleId}/occurrences/${scheduledOn}/record`, {});
  }

  private async importStatement(account: string) {
    const { format, statement } = this.bank.statement(account, this.today);
    await this.api.post('/imports', {
      layout: { format },
      statements: [{ realAccountId: this.accounts[account].realId, ...statement }],
    });
    await this.tidyUp();
  }

  /** The server is not always on, and the user does not look every day. */
  private async fetch(fake: FakeSimpleFin, isLastDay: boolean) {
    if (!isLastDay && this.random.oneIn(2)) return;
    fake.accounts = this.bank.feed(this.today);
    await fetchDueLinks(this.server.context);
    if (isLastDay || this.random.oneIn(3)) await this.tidyUp();
  }

  private async tidyUp() {
    const steps = [() => this.answer(), () => this.review()];
    for (const step of this.random.oneIn(2) ? steps : [...steps.toReversed(), steps[1]]) await step();
    await this.answer();
  }

  private async review() {
    for (const { id } of (await this.api.get('/entries?needsReview=true&limit=500')).items) {
      const { status, body: entry } = await this.api.send('GET', `/entries/${id}`);
      // It has been joined to the other side of its transfer meanwhile.
      if (status === 404 || !entry.needsReview) continue;
      const { name, amount } = this.paymentsLike(entry.bankMovements[0])[0];
      const { pot } = [...SHOPS, ...BILLS].find((known) => known.name === name) ?? {};
      const categorisation = pot
        ? { accountId: this.accounts[pot].id, refund: amount > 0 }
        : { needsReview: false };
      if (name in ACCOUNTS)
        await this.api.post(`/entries/${id}/turn-into-transfer`, {
          realAccountId: this.accounts[name].realId,
        });
      else await this.api.post('/entries/bulk-edit', { entries: [{ id }], ...categorisation });
    }
  }

  private async answer() {
    for (;;) {
      const {
        items: [pair],
        occurrences: [due],
      } = await this.api.get('/duplicates');
      if (!pair && !due) return;
      this.questionCount += 1;
      if (pair) {
        const verb = (await this.areSame(pair)) ? 'merge' : 'keep-both';
        await this.api.post(`/entries/${pair.entryId}/${verb}`, { otherId: pair.otherId });
      } else {
        const { scheduleId, scheduledOn } = due.occurrence;
        const { name, to } = this.billsBySchedule.get(scheduleId);
        const [payment] = this.paymentsLike(
          due.entry.bankMovements.find(({ realAccountId }) => realAccountId === due.realAccountId),
        );
        const verb = payment && [name, to].includes(payment.name) ? 'merge' : 'keep-both';
        await this.api.post(`/schedules/${scheduleId}/occurrences/${scheduledOn}/${verb}`, {
          entryId: due.entryId,
        });
      }
    }
  }

  /** The user looks at the bank's own list. */
  private async areSame({ entry, other, realAccountId }) {
    const movementOf = (row) =>
      row.bankMovements.find((movement) => movement.realAccountId === realAccountId);
    const [shown, typed] = movementOf(entry).bankText === null ? [other, entry] : [entry, other];
    const payments = this.paymentsLike(movementOf(shown));
    if (movementOf(typed).bankText !== null) {
      if (this.paymentsLike(movementOf(typed))[0] !== payments[0]) return false;
      const { items } = await this.api.get(
        `/entries?realAccountId=${realAccountId}&q=${payments[0].bankName}&limit=500`,
      );
      const inBook = items
        .map(movementOf)
        .filter(({ amount, bankText }) => bankText && amount === payments[0].amount);
      return inBook.length > payments.filter(({ isShown }) => isShown).length;
    }
    const [, id] = /#(\d+)/.exec(typed.description) ?? [];
    if (id) return payments.includes(this.bank.payments[id]);
    const isNamed = ({ name }) =>
      name === typed.payee || (name in ACCOUNTS && typed.bankMovements.length === 2);
    return payments.some(
      (payment) => isNamed(payment) && Math.abs(daysBetween(payment.madeOn, typed.date)) <= 7,
    );
  }

  /** Several, where the same fare was paid again and again. */
  private paymentsLike({ realAccountId, amount, bankText }) {
    return this.bank.payments.filter(
      (payment) =>
        this.accounts[payment.account].realId === realAccountId &&
        payment.amount === amount &&
        bankText?.toUpperCase().includes(payment.bankName.toUpperCase()),
    );
  }
}
