// Money moves between accounts in circles, which a flow diagram cannot show. So all income goes into one
// pool, and each account takes from the pool, or gives to it, only the net of its income and transfers:
//
//   income, withdrawal  →  pool, reserves, refunds  →  account  →  spending, capital, kept
import { inEnglish, msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { negate } from '../../contract/money.js';
import type { CashFlow, Figure, FlowLink, FlowNode, FlowReport } from '../../contract/reports.js';

export interface IncomeSource {
  readonly name: string | Message;
  readonly figure: Figure;
}

/** `putIn` is `spent` plus `capital` plus `kept`. All but `capital` may be negative. */
export interface AccountFlow {
  readonly id: number;
  readonly name: string;
  readonly putIn: Figure;
  readonly spent: Figure;
  readonly capital: Figure;
  readonly kept: Figure;
}

type Place = Omit<FlowNode, 'figure'>;

const POOL: Place = { id: 'pool', kind: 'pool', ...named(msg('flow.pool')) };
const RESERVES: Place = { id: 'reserves', kind: 'reserves', ...named(msg('flow.reserves')) };
const REFUNDS: Place = { id: 'refunds', kind: 'refunds', ...named(msg('flow.refunds')) };
const SPENDING: Place = { id: 'spending', kind: 'spending', ...named(msg('flow.spending')) };
const CAPITAL: Place = { id: 'capital', kind: 'capital', ...named(msg('flow.capital')) };
const KEPT: Place = { id: 'kept', kind: 'kept', ...named(msg('flow.kept')) };

export function flowGraphOf(
  totals: CashFlow,
  sources: readonly IncomeSource[],
  accounts: readonly AccountFlow[],
): Pick<FlowReport, 'nodes' | 'links'> {
  const places = new Map<string, Place>();
  const links: FlowLink[] = [];
  const link = (source: Place, target: Place, figure: Figure): void => {
    if (figure.amount <= 0) return;
    places.set(source.id, source).set(target.id, target);
    links.push({ sourceId: source.id, targetId: target.id, figure });
  };

  sources.forEach(({ name, figure }, index) =>
    link({ id: `income-${index}`, kind: 'income', ...named(name) }, POOL, figure),
  );
  for (const { id, name, putIn, spent, capital, kept } of accounts) {
    const account: Place = { id: `account-${id}`, kind: 'account', ...named(name) };
    // If an account gave money to the pool, that is drawn as a separate withdrawal. The account's own node
    // is then drawn as if nothing had been put in.
    const remainder = putIn.amount < 0 ? opposite(together(spent, capital)) : kept;
    link(
      { id: `withdrawal-${id}`, kind: 'withdrawal', ...named(msg('flow.withdrawal', { name })) },
      POOL,
      opposite(putIn),
    );
    link(POOL, account, putIn);
    link(RESERVES, account, opposite(remainder));
    link(REFUNDS, account, opposite(spent));
    link(account, SPENDING, spent);
    link(account, CAPITAL, capital);
    link(account, KEPT, remainder);
  }

  const wholes = new Map([
    [POOL.id, totals.income],
    [SPENDING.id, totals.spending],
    [CAPITAL.id, totals.capital],
    [KEPT.id, totals.net],
  ]);
  const nodes = [...places.values()].map((place) => ({
    ...place,
    figure: figureThrough(place, links, wholes.get(place.id)),
  }));
  return { nodes, links };
}

/**
 * The figure that equals all that passes through a node: a total of the book, or one link's figure. Null if
 * there is no such figure.
 */
function figureThrough({ id }: Place, links: readonly FlowLink[], whole?: Figure): Figure | null {
  const entering = links.filter(({ targetId }) => targetId === id).map(({ figure }) => figure);
  const leaving = links.filter(({ sourceId }) => sourceId === id).map(({ figure }) => figure);
  const amount = (entering.length > 0 ? entering : leaving).reduce((sum, figure) => sum + figure.amount, 0);
  return [whole, ...leaving, ...entering].find((figure) => figure?.amount === amount) ?? null;
}

function together(spent: Figure, capital: Figure): Figure {
  if (capital.amount === 0) return spent;
  return {
    amount: spent.amount + capital.amount,
    filter: { ...spent.filter, kind: ['expense', 'refund', 'capital'] },
  };
}

function opposite(figure: Figure): Figure {
  return { ...figure, amount: negate(figure.amount) };
}

function named(name: string | Message): Pick<Place, 'name' | 'message'> {
  return typeof name === 'string' ? { name, message: null } : { name: inEnglish(name), message: name };
}
