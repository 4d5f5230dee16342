import type { LogRow } from '@contract/log';

export const PAGE_SIZE = 100;
const MAX_PAGES = 6;
/** So many rows beyond the screen are fetched before they are scrolled to. */
const LOOKAHEAD = 40;

/** The parts of the log that are at hand, by page number. */
export type Pages = Readonly<Record<number, readonly LogRow[]>>;

export function integers(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}

export function pagesAround(first: number, last: number): number[] {
  const pageOf = (index: number): number => Math.floor(Math.max(0, index) / PAGE_SIZE);
  return integers(pageOf(first - LOOKAHEAD), pageOf(last + LOOKAHEAD)).slice(0, MAX_PAGES);
}

/** Drops the pages furthest from the screen, so that memory does not grow with scrolling. */
export function keepNearest(pages: Pages, wanted: readonly number[]): Pages {
  const distance = (page: string): number => Math.min(...wanted.map((near) => Math.abs(near - Number(page))));
  return Object.fromEntries(
    Object.entries(pages)
      .sort(([a], [b]) => distance(a) - distance(b))
      .slice(0, MAX_PAGES),
  );
}

export function rowsByIndex(pages: Pages): ReadonlyMap<number, LogRow> {
  return new Map(
    Object.entries(pages).flatMap(([page, rows]) =>
      rows.map((row, offset) => [Number(page) * PAGE_SIZE + offset, row] as const),
    ),
  );
}
