import { TestBed } from '@angular/core/testing';
import { msg } from '@contract/message';
import { ngMocks } from 'ng-mocks';
import { UndoActions, WriteActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import { problem } from '../book/testing/sample-book';
import { LOCALE } from '../ui/format/locale';
import { Icon } from '../ui/icon';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { NoticeBar } from './notice-bar';

describe('NoticeBar', () => {
  beforeEach(() => jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());

  function show(action: any, locale = 'en-US') {
    const { store, actions, fixture } = renderInBook(NoticeBar, {
      mocks: [Icon],
      providers: [{ provide: LOCALE, useValue: locale }],
    });
    const bar = fixture.point;
    store.dispatch(action);
    TestBed.tick();
    const textAfter = (ms: number) => {
      TestBed.tick();
      jasmine.clock().tick(ms);
      TestBed.tick();
      return ngMocks.formatText(bar);
    };
    return { bar, textAfter, actions };
  }

  it('leaves by itself, but not from under the pointer', () => {
    const { bar, textAfter } = show(WriteActions.saved({ message: 'Added Bike', changeId: 1 }));
    ngMocks.trigger(bar, 'pointerenter');
    expect(textAfter(9000)).toContain('Added Bike');
    ngMocks.trigger(bar, 'pointerleave');
    expect(textAfter(9000)).toBe('');
  });

  it('keeps an error until it is dismissed', () => {
    const { textAfter } = show(WriteActions.failed({ problem: problem('account_in_use') }));
    expect(textAfter(9000)).toContain('account_in_use');
    ngMocks.click('[aria-label=Dismiss]');
    expect(textAfter(0)).toBe('');
  });

  it('stays while the keyboard is in it', () => {
    const { bar, textAfter } = show(WriteActions.saved({ message: 'Added Bike', changeId: 1 }));
    ngMocks.trigger(bar, 'focusin');
    expect(textAfter(9000)).toContain('Added Bike');
    ngMocks.trigger(bar, 'focusout');
    expect(textAfter(9000)).toBe('');
  });

  it('takes back the change that it tells of', () => {
    const { actions } = show(WriteActions.saved({ message: 'Added Bike', changeId: 7 }));
    clickButton('Undo');
    expect(actions).toContain(UndoActions.revertRequested({ changeId: 7 }));
  });

  it('offers no undo where nothing changed', () => {
    expect(show(WriteActions.saved({ message: 'Saved', changeId: null })).textAfter(0)).toBe('Saved');
  });

  it('words what was undone as the reader does, and offers to redo it', () => {
    const message = msg('history.batchRecorded', { count: 1200 });
    const change: any = { id: 8, kind: 'undo', summary: 'Recorded 1,200 transactions', message };
    const { actions } = show(UndoActions.reverted({ change }), 'de-DE');
    expect(textsOf('.spacer')).toEqual(['Undone: Recorded 1.200 transactions']);
    clickButton('Redo');
    expect(actions).toContain(UndoActions.revertRequested({ changeId: 8 }));
  });
});
