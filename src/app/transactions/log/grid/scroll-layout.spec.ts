import { MAX_SCROLL_HEIGHT, ScrollLayout } from './scroll-layout';

const layoutOf = (count: number, unfolded = []) =>
  new ScrollLayout({ count, rowHeight: 32, viewHeight: 640, unfolded });

describe('ScrollLayout', () => {
  it('draws the rows in view and a margin', () => {
    expect(layoutOf(1000).windowAt(3210, 5)).toEqual({ first: 95, last: 125, top: 95 * 32 });
    expect(layoutOf(3).windowAt(500, 5)).toEqual({ first: 0, last: 2, top: 0 });
  });

  it('makes room for an unfolded row', () => {
    const layout = layoutOf(1000, [{ index: 2, extraHeight: 100 }]);
    expect(layout.scrollHeight).toBe(32_100);
    expect(layout.windowAt(195, 0)).toEqual(jasmine.objectContaining({ first: 2, top: 64 }));
    expect(layout.windowAt(196, 0)).toEqual(jasmine.objectContaining({ first: 3, top: 196 }));
  });

  it('scrolls no further than it must to reveal a row', () => {
    expect([5, 15, 40].map((index) => layoutOf(1000).reveal(index, 320))).toEqual([160, 320, 672]);
  });

  it('reaches each of a million rows within the height that browsers allow', () => {
    const layout = layoutOf(1_000_000);
    expect(layout.scrollHeight).toBe(MAX_SCROLL_HEIGHT);
    for (const index of [0, 333_333, 999_999]) {
      const scrollTop = layout.reveal(index, 7_000_000);
      const { first, top } = layout.windowAt(scrollTop, 5);
      const onScreen = top + (index - first) * 32 - scrollTop;
      expect(onScreen).toBeGreaterThanOrEqual(0);
      expect(onScreen).toBeLessThanOrEqual(640 - 32);
    }
  });
});
