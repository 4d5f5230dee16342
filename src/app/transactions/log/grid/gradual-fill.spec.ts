import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { gradualFill } from './gradual-fill';

describe('gradualFill', () => {
  it('shows all rows at once, unless the screen was blank', async () => {
    const isBlank = signal(false);
    const filled = TestBed.runInInjectionContext(() => gradualFill(isBlank, signal(30)));
    const steps = [filled()];
    for (const blank of [true, false, false, false]) {
      isBlank.set(blank);
      TestBed.tick();
      await new Promise(requestAnimationFrame);
      steps.push(filled());
    }
    expect(steps).toEqual([Infinity, 12, 24, Infinity, Infinity]);
  });
});
