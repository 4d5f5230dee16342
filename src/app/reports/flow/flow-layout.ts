import type { Figure, FlowLink, FlowNode, FlowReport } from '@contract/reports';
import { truncate } from '@contract/text';
import { sankey, sankeyLinkHorizontal, type SankeyNode } from 'd3-sankey';

export interface PlacedNode extends Omit<FlowNode, 'message'> {
  readonly label: string;
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly color: string;
  readonly isLast: boolean;
}

export interface Band {
  readonly title: string;
  readonly figure: Figure;
  readonly path: string;
  readonly width: number;
  readonly color: string;
}

export interface FlowLayout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly PlacedNode[];
  readonly bands: readonly Band[];
}

export const NODE_WIDTH = 10;
const NODE_GAP = 16;
const MARGIN = 10;
const MIN_HEIGHT = 340;
const HEIGHT_PER_NODE = 38;
const WIDE = { width: 1020, labelLength: 22 };
const NARROW = { width: 320, labelLength: 15 };
const ACCOUNT_COLORS = [3, 4, 5, 6, 7];

/** In the order in which they stand within a column. */
const KINDS: Readonly<Record<FlowNode['kind'], { column: number; color: number }>> = {
  income: { column: 0, color: 1 },
  withdrawal: { column: 0, color: 8 },
  pool: { column: 1, color: 1 },
  reserves: { column: 1, color: 8 },
  refunds: { column: 1, color: 8 },
  account: { column: 2, color: 3 },
  spending: { column: 3, color: 2 },
  capital: { column: 3, color: 8 },
  kept: { column: 3, color: 1 },
};

type Graph = Pick<FlowReport, 'nodes' | 'links'>;
type Laid = SankeyNode<FlowNode, FlowLink>;

/**
 * A narrow layout has room for three columns, so it leaves out the first, which has the sources of income.
 */
export function layOutFlow(whole: Graph, isNarrow: boolean): FlowLayout {
  const { width, labelLength } = isNarrow ? NARROW : WIDE;
  const report = isNarrow ? withoutFirstColumn(whole) : whole;
  if (report.links.length === 0) return { width, height: 0, nodes: [], bands: [] };
  const ordered = inReadingOrder(report);
  const columnOf = ({ kind }: FlowNode): number => KINDS[kind].column;
  const columns = [...new Set(ordered.map(columnOf))];
  const fullest = Math.max(
    ...columns.map((column) => ordered.filter((node) => columnOf(node) === column).length),
  );
  const height = Math.max(MIN_HEIGHT, fullest * HEIGHT_PER_NODE);

  // d3-sankey changes the nodes and links that it is given, so it gets copies.
  const { nodes, links } = sankey<FlowNode, FlowLink>()
    .nodeId(({ id }) => id)
    .nodeAlign((node) => columns.indexOf(columnOf(node)))
    .nodeSort(null)
    .nodeWidth(NODE_WIDTH)
    .nodePadding(NODE_GAP)
    .extent([
      [0, MARGIN],
      [width, height - MARGIN],
    ])({
    nodes: ordered.map((node) => ({ ...node })),
    links: report.links.map((link) => ({
      ...link,
      source: link.sourceId,
      target: link.targetId,
      value: link.figure.amount,
    })),
  });

  const colorOf = ({ kind, index = 0 }: Laid): string =>
    `var(--chart-${(kind === 'account' ? ACCOUNT_COLORS[index % ACCOUNT_COLORS.length] : undefined) ?? KINDS[kind].color})`;
  const pathOf = sankeyLinkHorizontal<FlowNode, FlowLink>();
  return {
    width,
    height,
    nodes: nodes.map((node) => {
      const { id, kind, name, figure, x0 = 0, y0 = 0, y1 = 0 } = node;
      const label = name.length > labelLength ? `${truncate(name, labelLength - 1)}…` : name;
      const isLast = columnOf(node) === columns.at(-1);
      return {
        id,
        kind,
        name,
        figure,
        label,
        x: x0,
        y: y0,
        height: Math.max(1, y1 - y0),
        color: colorOf(node),
        isLast,
      };
    }),
    bands: links.map((link) => {
      const [source, target] = [link.source as Laid, link.target as Laid];
      const color = colorOf(source.kind === 'pool' ? target : source);
      return {
        title: `${source.name} → ${target.name}`,
        figure: link.figure,
        path: pathOf(link) ?? '',
        width: Math.max(1, link.width ?? 0),
        color,
      };
    }),
  };
}

function withoutFirstColumn({ nodes, links }: Graph): Graph {
  const kept = nodes.filter(({ kind }) => KINDS[kind].column > 0);
  return { nodes: kept, links: links.filter(({ sourceId }) => kept.some(({ id }) => id === sourceId)) };
}

/** Accounts that spend stand above those that keep, as their bands then cross the least. */
function inReadingOrder({ nodes, links }: Graph): FlowNode[] {
  const kinds = Object.keys(KINDS);
  const spenders = links.filter(
    ({ targetId }) => nodes.find(({ id }) => id === targetId)?.kind === 'spending',
  );
  const spent = new Map(spenders.map(({ sourceId, figure }) => [sourceId, figure.amount]));
  return nodes.toSorted(
    (a, b) =>
      kinds.indexOf(a.kind) - kinds.indexOf(b.kind) ||
      (spent.get(b.id) ?? 0) - (spent.get(a.id) ?? 0) ||
      (b.figure?.amount ?? 0) - (a.figure?.amount ?? 0),
  );
}
