import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideEffects } from '@ngrx/effects';
import { MockProvider, ngMocks } from 'ng-mocks';
import { BookActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import { sampleBook } from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { Theme } from '../ui/theme';
import { BookSettings } from './book-settings';
import { saveSettings } from './state/settings-effects';

describe('BookSettings', () => {
  const DAY = '[type=number]';

  function render() {
    const choose = jasmine.createSpy();
    const providers = [
      provideEffects({ saveSettings }),
      MockProvider(Theme, { choice: signal('light' as const), choose }),
    ];
    return { ...renderInBook(BookSettings, { mocks: [Icon], providers }), choose };
  }

  it('saves a new start of the month beside the book’s other settings', () => {
    const { http } = render();
    ngMocks.change(DAY, 25);
    clickButton('Save');
    expect(http.expectOne({ method: 'PATCH', url: '/api/book' }).request.body).toEqual({
      currency: 'EUR',
      timeZone: 'UTC',
      monthStartDay: 25,
    });
  });

  it('refuses a day that no month has', () => {
    const { http } = render();
    ngMocks.change(DAY, 32);
    clickButton('Save');
    expect(textsOf('.problem')).toEqual(['Give 31 or less.']);
    http.expectNone({ method: 'PATCH' });
  });

  it('keeps the typing when the book changes, unless its settings do', () => {
    const { store } = render();
    const dayAfter = (book) => {
      store.dispatch(BookActions.loaded(sampleBook(book)));
      TestBed.tick();
      return ngMocks.find(DAY).nativeElement.value;
    };
    ngMocks.change(DAY, 25);
    expect(dayAfter({ revision: 2 })).toBe('25');
    expect(dayAfter({ revision: 3, monthStartDay: 10 })).toBe('10');
  });

  it('marks the theme of this device, and changes it at once', () => {
    const { choose } = render();
    const radios = ngMocks.findAll('[type=radio]').map(({ nativeElement }) => nativeElement);
    expect(radios.map(({ checked }) => checked)).toEqual([false, true, false]);
    radios[2].click();
    expect(choose).toHaveBeenCalledOnceWith('dark');
  });
});
