import { Injectable, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { fromEvent, map } from 'rxjs';

function matches(query: string): Signal<boolean> {
  const media = matchMedia(query);
  return toSignal(fromEvent(media, 'change').pipe(map(() => media.matches)), { initialValue: media.matches });
}

@Injectable({ providedIn: 'root' })
export class Viewport {
  /** styles/_breakpoints.scss holds the same width. */
  readonly isPhone = matches('(width < 760px)');
  readonly prefersDark = matches('(prefers-color-scheme: dark)');
}
