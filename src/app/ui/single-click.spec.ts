import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SingleClick } from './single-click';

@Component({
  imports: [SingleClick],
  template: '<button type="button" (cashSingleClick)="count.set(count() + 1)">Done</button>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Row {
  readonly count = signal(0);
}

describe('SingleClick', () => {
  it('passes on a key press and a first click, but no second or third', () => {
    const fixture = TestBed.createComponent(Row);
    const counts = [0, 1, 2, 3, 1].map((detail) => {
      fixture.nativeElement.querySelector('button').dispatchEvent(new MouseEvent('click', { detail }));
      return fixture.componentInstance.count();
    });
    expect(counts).toEqual([1, 2, 2, 2, 3]);
  });
});
