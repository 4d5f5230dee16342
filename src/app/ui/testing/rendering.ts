import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MockComponents, MockRenderFactory, ngMocks } from 'ng-mocks';

/**
 * Declares a component with mocks in place of the children listed, and returns the function that renders it.
 * In between, a spec can inject services, which it cannot do ahead of a plain `MockRender`.
 */
export function prepareRender<T>(component: Type<T>, inputs = {}, mocks: Type<unknown>[] = []) {
  TestBed.configureTestingModule({ imports: [component, ...MockComponents(...mocks)] });
  const factory = MockRenderFactory(component, Object.keys(inputs) as never[]);
  factory.configureTestBed();
  return () => factory(inputs);
}

/** The text of each match, once pending changes are drawn. */
export function textsOf(selector: string) {
  TestBed.tick();
  return ngMocks.findAll(selector).map((each) => ngMocks.formatText(each));
}

/** A native click, because that of `ngMocks.click` submits no form. */
export function clickButton(label: string) {
  const index = textsOf('button').indexOf(label);
  if (index < 0) throw new Error(`There is no button “${label}”.`);
  ngMocks.findAll('button')[index].nativeElement.click();
  TestBed.tick();
}
