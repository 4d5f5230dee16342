import { TestBed } from '@angular/core/testing';
import { WriteActions } from '../book/book-actions';
import { setUpBook } from '../book/testing/book-harness';
import { problem } from '../book/testing/sample-book';
import { NoticeBar } from './notice-bar';

describe('NoticeBar', () => {
  beforeEach(() => jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());

  function show(action: any) {
    const { store } = setUpBook();
    const bar: HTMLElement = TestBed.createComponent(NoticeBar).nativeElement;
    store.dispatch(action);
    TestBed.tick();
    const textAfter = (ms: number) => {
      TestBed.tick();
      jasmine.clock().tick(ms);
      TestBed.tick();
      return bar.textContent;
    };
    return { bar, textAfter };
  }

  it('leaves by itself, but not from under the pointer', () => {
    const { bar, textAfter } = show(WriteActions.saved({ message: 'Added Bike', changeId: 1 }));
    bar.dispatchEvent(new Event('pointerenter'));
    expect(textAfter(9000)).toContain('Added Bike');
    bar.dispatchEvent(new Event('pointerleave'));
    expect(textAfter(9000)).toBe('');
  });

  it('keeps an error until it is dismissed', () => {
    const { textAfter } = show(WriteActions.failed({ problem: problem('account_in_use') }));
    expect(textAfter(9000)).toContain('account_in_use');
  });
});
