// A second, deliberately naive statement of the ledger's rules. It shares no code with the real one,
// stores nothing but a list, and adds everything up again whenever it is asked.

export class SimpleBook {
  transactions = [];

  /** `accounts` maps each account's id to its real account's, or to null for a pot. */
  constructor(
    readonly accounts: Map<number, number | null>,
    readonly cardId: number,
  ) {}

  get realIds() {
    return [...this.accounts.values()].filter((id) => id !== null);
  }

  sum(matches) {
    const postings = this.transactions.flatMap((t) =>
      t.postings.map((posting) => ({ ...posting, date: t.date })),
    );
    return postings.filter(matches).reduce((total, { amount }) => total + amount, 0);
  }

  held(accountId, realAccountId) {
    return this.sum((posting) => posting.accountId === accountId && posting.realAccountId === realAccountId);
  }

  newestFirst() {
    return this.transactions.toSorted((a, b) => b.date.localeCompare(a.date) || b.id - a.id);
  }

  remove(id) {
    this.transactions = this.transactions.filter((transaction) => transaction.id !== id);
  }

  /** The transaction, or the code of its refusal. */
  decide(request, again = []) {
    const { sourceId, targetId, amount, realAccountId: named = null } = request;
    if (sourceId === null && targetId === null) return 'no_account';
    if (sourceId === targetId) return 'same_account';
    const own = this.accounts.get(sourceId ?? targetId);
    if (own && named && own !== named) return 'real_account_mismatch';

    const isPayment = sourceId === null || targetId === null;
    const funded = this.realIds.filter((realId) => this.held(sourceId ?? targetId, realId) > 0);
    const fixed = own ?? named ?? (isPayment && funded.length === 1 ? funded[0] : null);
    if (isPayment && !fixed) return 'real_account_required';

    // One cent at a time: each comes from one real account, and arrives in one.
    const origins = fixed
      ? Array(amount).fill(fixed)
      : this.drawCents(sourceId, this.accounts.get(targetId), amount, again);
    if (origins.includes(undefined)) return 'real_account_required';
    const arrivals = origins.map((origin) => this.accounts.get(targetId) ?? origin);
    const postings = [...this.accounts.keys()].flatMap((accountId) =>
      this.realIds.map((realAccountId) => {
        const count = (cents) => cents.filter((id) => id === realAccountId).length;
        return {
          accountId,
          realAccountId,
          amount:
            (accountId === targetId ? count(arrivals) : 0) - (accountId === sourceId ? count(origins) : 0),
        };
      }),
    );
    return {
      ...request,
      realAccountId: isPayment ? fixed : own ? null : named,
      postings: postings.filter((posting) => posting.amount !== 0),
    };
  }

  decideEdit(id, patch) {
    const old = this.transactions.find((transaction) => transaction.id === id);
    const next = { ...old, ...patch };
    const isSame = (...fields) => fields.every((field) => next[field] === old[field]);
    if (isSame('amount', 'sourceId', 'targetId', 'realAccountId')) return next;

    const isPayment = next.sourceId === null || next.targetId === null;
    const keepsReal =
      this.accounts.get(next.sourceId ?? next.targetId) === null && (isPayment || isSame('sourceId'));
    if (!('realAccountId' in patch) && !keepsReal) next.realAccountId = null;
    const drawn = old.postings.filter(({ accountId }) => accountId === old.sourceId);
    const without = new SimpleBook(this.accounts, this.cardId);
    without.transactions = this.transactions.filter((transaction) => transaction !== old);
    return without.decide(next, isSame('sourceId', 'targetId', 'realAccountId') ? drawn : []);
  }

  private drawCents(potId, destination, amount, again) {
    const cents = (realId, count) => Array(Math.max(count, 0)).fill(realId);
    const retaken = again
      .toSorted((a, b) =>
        a.realAccountId === destination ? 1 : b.realAccountId === destination ? -1 : a.amount - b.amount,
      )
      .flatMap(({ realAccountId, amount: taken }) => cents(realAccountId, -taken));
    const left = (realId) => this.held(potId, realId) - retaken.filter((id) => id === realId).length;
    const others = this.realIds.filter((id) => id !== destination && !(destination && id === this.cardId));
    const order = [...(destination ? [destination] : []), ...others.sort((a, b) => left(b) - left(a))];
    const available = [...retaken, ...order.flatMap((realId) => cents(realId, left(realId)))];
    return Array.from({ length: amount }, (_, index) => available[index] ?? destination ?? available[0]);
  }
}
