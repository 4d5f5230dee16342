import { computed, DestroyRef, Directive, ElementRef, inject, input, signal } from '@angular/core';
import { ScrollLayout, type ScrollMeasures } from './scroll-layout';

const MARGIN_ROWS = 3;

/** Tells a scrolling element which of its rows to draw. */
@Directive({
  selector: '[cashRowScroller]',
  exportAs: 'cashRowScroller',
  host: { '(scroll)': 'scrollTop.set(element.scrollTop)' },
})
export class RowScroller {
  readonly cashRowScroller = input.required<
    Omit<ScrollMeasures, 'viewHeight'> & { readonly headerHeight: number }
  >();

  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly scrollTop = signal(0);
  private readonly height = signal(0);

  private readonly viewHeight = computed(() =>
    Math.max(0, this.height() - this.cashRowScroller().headerHeight),
  );
  readonly layout = computed(
    () => new ScrollLayout({ ...this.cashRowScroller(), viewHeight: this.viewHeight() }),
  );
  readonly rowsInView = computed(() =>
    Math.max(1, Math.floor(this.viewHeight() / this.cashRowScroller().rowHeight)),
  );
  readonly window = computed(() => this.layout().windowAt(this.scrollTop(), MARGIN_ROWS), {
    equal: (a, b) => a.first === b.first && a.last === b.last && a.top === b.top,
  });
  /** More than are ever drawn at once, so that a row's index picks a view to reuse. */
  readonly capacity = computed(() => this.rowsInView() + 2 * MARGIN_ROWS + 2);

  constructor() {
    const observer = new ResizeObserver(() => this.height.set(this.element.clientHeight));
    observer.observe(this.element);
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  toTop(): void {
    this.scrollTo(0);
  }

  reveal(index: number): void {
    this.scrollTo(this.layout().reveal(index, this.element.scrollTop));
  }

  private scrollTo(position: number): void {
    this.element.scrollTop = position;
    this.scrollTop.set(this.element.scrollTop);
  }
}
