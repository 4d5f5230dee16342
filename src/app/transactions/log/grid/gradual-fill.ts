import { afterRenderEffect, linkedSignal, type Signal } from '@angular/core';

const ROWS_PER_FRAME = 12;

/**
 * How many of the rows on screen may show their text. Laying out a whole screen of new text holds a slow device
 * up noticeably, so a screen that had to wait for its rows fills over a few frames.
 */
export function gradualFill(isBlank: Signal<boolean>, rowCount: Signal<number>): Signal<number> {
  const filled = linkedSignal<boolean, number>({
    source: isBlank,
    computation: (blank, previous) => (blank ? ROWS_PER_FRAME : (previous?.value ?? Infinity)),
  });
  afterRenderEffect((onCleanup) => {
    if (isBlank() || filled() === Infinity) return;
    const next = filled() + ROWS_PER_FRAME;
    const frame = requestAnimationFrame(() => filled.set(next < rowCount() ? next : Infinity));
    onCleanup(() => cancelAnimationFrame(frame));
  });
  return filled;
}
