import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NEVER } from 'rxjs';
import { prepareRender } from '../../ui/testing/rendering';
import type { BookContents } from '../book-actions';
import { setUpBook } from './book-harness';

interface Options {
  inputs?: object;
  /** The children that the spec is not about. */
  mocks?: Type<unknown>[];
  providers?: unknown[];
  contents?: BookContents;
}

/** Renders a component through ng-mocks, on the real store of `setUpBook`. */
export function renderInBook<T>(component: Type<T>, { inputs, mocks, providers, contents }: Options = {}) {
  const render = prepareRender(component, inputs, mocks);
  const harness = setUpBook(providers, contents);
  const fixture = render();
  TestBed.tick();
  return { ...harness, fixture };
}

/** The same for a dialog that was opened with `data`. `dialog.close` is a spy. */
export function renderDialog<T>(component: Type<T>, data: unknown, options: Options = {}) {
  const dialog = { close: jasmine.createSpy(), config: {}, backdropClick: NEVER, keydownEvents: NEVER };
  const providers = [
    options.providers ?? [],
    { provide: DIALOG_DATA, useValue: data },
    { provide: DialogRef, useValue: dialog },
  ];
  return { ...renderInBook(component, { ...options, providers }), dialog };
}
