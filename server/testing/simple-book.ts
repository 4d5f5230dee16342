// A second, deliberately naive statement of the ledger's rules. It shares no code with the real one,
// stores nothing but a list, and adds everything up again whenever it is asked.

export class SimpleBook {
  transactions = [];

  /** `accounts` maps each account's id to its real account's, or to null for a pot. */
  constructor(
    readonly accounts: Map<number, number | null>,
    readonly cardId: number,
    /** By account, what a minor unit is worth. Accounts with the same figure share a currency. */
    readonly worth: Map<number, number>,
  ) {}

  ownerOf(realId) {
    return [...this.accounts].find(([, id]) => id === realId)[0];
  }

  /** What the minor units of `amount` and `convertedAmount` are worth. */
  worthOf({ sourceId, targetId, realAccountId }) {
    const payerId =
      realAccountId && !(sourceId && targetId) ? this.ownerOf(realAccountId) : (sourceId ?? targetId);
    return [this.worth.get(payerId), this.worth.get(targetId ?? sourceId)];
  }

  banksFor(accountId) {
    return this.realIds.filter(
      (realId) => this.worth.get(this.ownerOf(realId)) === this.worth.get(accountId),
    );
  }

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
    const holderId = sourceId ?? targetId;
    const banks = this.banksFor(holderId);
    const [worth, otherWorth] = this.worthOf(request);
    const isAbroad = worth !== otherWorth;
    if (!isPayment && ((isAbroad && !this.accounts.get(targetId)) || (named && !banks.includes(named))))
      return 'currency_mismatch';
    if (!isAbroad && request.convertedAmount) return 'currency_mismatch';
    const convertedAmount = isAbroad
      ? (request.convertedAmount ?? Math.round((amount * worth) / otherWorth))
      : null;
    if (isAbroad && !isPayment && (amount === 0) !== (convertedAmount === 0)) return 'invalid_field';

    const funded = banks.filter((realId) => this.held(holderId, realId) > 0);
    const onlyBank = banks.length === 1 ? banks[0] : undefined;
    const fixed = own ?? named ?? (isPayment ? (funded.length === 1 ? funded[0] : onlyBank) : null);
    if (isPayment && !fixed) return 'real_account_required';

    // One cent at a time: each leaves one holding or reaches one.
    const cents = [];
    const add = (accountId, realIds, sign) =>
      cents.push(...realIds.map((realId) => ({ accountId, realId, sign })));
    const home = banks
      .filter((realId) => realId !== this.cardId)
      .sort((a, b) => Math.max(0, this.held(holderId, b)) - Math.max(0, this.held(holderId, a)))[0];
    if (isAbroad && isPayment) {
      const sign = sourceId ? -1 : 1;
      add(this.ownerOf(fixed), Array(amount).fill(fixed), sign);
      for (const realId of sourceId
        ? this.drawCents(sourceId, fixed, convertedAmount, again, home)
        : Array(convertedAmount).fill(home)) {
        add(holderId, [realId], sign);
        add(this.ownerOf(realId), [realId], -sign);
      }
    } else {
      const destination = this.accounts.get(targetId);
      const origins = fixed
        ? Array(amount).fill(fixed)
        : this.drawCents(sourceId, destination, amount, again, isAbroad ? home : (destination ?? onlyBank));
      if (origins.includes(undefined)) return 'real_account_required';
      add(sourceId, origins, -1);
      add(targetId, destination ? Array(convertedAmount ?? amount).fill(destination) : origins, 1);
    }
    const postings = [...this.accounts.keys()].flatMap((accountId) =>
      this.realIds.map((realAccountId) => ({
        accountId,
        realAccountId,
        amount: cents
          .filter((cent) => cent.accountId === accountId && cent.realId === realAccountId)
          .reduce((sum, { sign }) => sum + sign, 0),
      })),
    );
    return {
      ...request,
      convertedAmount,
      realAccountId: isPayment ? fixed : own ? null : named,
      postings: postings.filter((posting) => posting.amount !== 0),
    };
  }

  decideEdit(id, patch) {
    const old = this.transactions.find((transaction) => transaction.id === id);
    const next = { ...old, ...patch };
    const isSame = (...fields) => fields.every((field) => next[field] === old[field]);
    if (isSame('amount', 'convertedAmount', 'sourceId', 'targetId', 'realAccountId')) return next;

    const isPayment = next.sourceId === null || next.targetId === null;
    const keepsReal =
      this.accounts.get(next.sourceId ?? next.targetId) === null &&
      (isPayment || (isSame('sourceId') && this.banksFor(next.sourceId).includes(old.realAccountId)));
    if (!('realAccountId' in patch) && !keepsReal) next.realAccountId = null;
    const isAlike = isSame('amount') && String(this.worthOf(old)) === String(this.worthOf(next));
    if (!('convertedAmount' in patch) && !isAlike) next.convertedAmount = null;
    const drawn = old.postings.filter(({ accountId }) => accountId === old.sourceId);
    const without = new SimpleBook(this.accounts, this.cardId, this.worth);
    without.transactions = this.transactions.filter((transaction) => transaction !== old);
    return without.decide(next, isSame('sourceId', 'targetId', 'realAccountId') ? drawn : []);
  }

  private drawCents(potId, destination, amount, again, shortfallAt) {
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
    return Array.from({ length: amount }, (_, index) => available[index] ?? shortfallAt ?? available[0]);
  }
}
