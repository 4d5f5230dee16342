// Firefox ignores a height above 17.8 million pixels, and a million rows are twice that.
export const MAX_SCROLL_HEIGHT = 15_000_000;

export interface ScrollMeasures {
  readonly count: number;
  readonly rowHeight: number;
  readonly viewHeight: number;
  /** The rows that are higher than the rest, in order. */
  readonly unfolded: readonly { readonly index: number; readonly extraHeight: number }[];
}

/**
 * Where each row lies. An *offset* is a distance from the top of the first row. It equals the scroll position,
 * unless the rows are higher than a browser allows: then the scrollbar is scaled to them.
 */
export class ScrollLayout {
  readonly scrollHeight: number;
  private readonly scale: number;

  constructor(private readonly measures: ScrollMeasures) {
    const fullHeight = this.offsetOf(measures.count);
    this.scrollHeight = Math.min(fullHeight, MAX_SCROLL_HEIGHT);
    this.scale =
      fullHeight > MAX_SCROLL_HEIGHT
        ? (fullHeight - measures.viewHeight) / (MAX_SCROLL_HEIGHT - measures.viewHeight)
        : 1;
  }

  /** The rows to draw, with a margin on both sides, and where in the scrolled element the first belongs. */
  windowAt(position: number, margin: number): { first: number; last: number; top: number } {
    const { count, viewHeight } = this.measures;
    const scrollTop = Math.max(0, Math.min(position, this.scrollHeight - viewHeight));
    const offset = scrollTop * this.scale;
    const first = Math.max(0, this.indexAt(offset) - margin);
    const last = Math.min(count - 1, this.indexAt(offset + viewHeight) + margin);
    return { first, last, top: Math.round(scrollTop + this.offsetOf(first) - offset) };
  }

  /** The nearest scroll position that shows the row. */
  reveal(index: number, scrollTop: number): number {
    const showsTop = Math.floor(this.offsetOf(index) / this.scale);
    const showsBottom = Math.ceil((this.offsetOf(index + 1) - this.measures.viewHeight) / this.scale);
    return Math.min(showsTop, Math.max(scrollTop, showsBottom));
  }

  private offsetOf(index: number): number {
    const { rowHeight, unfolded } = this.measures;
    return unfolded.reduce((sum, row) => sum + (row.index < index ? row.extraHeight : 0), index * rowHeight);
  }

  private indexAt(offset: number): number {
    const { rowHeight, unfolded } = this.measures;
    let extras = 0;
    for (const { index, extraHeight } of unfolded) {
      const extraStart = (index + 1) * rowHeight + extras;
      if (offset < extraStart) break;
      if (offset < extraStart + extraHeight) return index;
      extras += extraHeight;
    }
    return Math.floor((offset - extras) / rowHeight);
  }
}
