import { ChangeDetectionStrategy, Component, DOCUMENT, inject } from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { SwUpdate } from '@angular/service-worker';
import { EMPTY, filter, fromEvent, map, merge } from 'rxjs';

/** An open page keeps its own release's files, so a new release waits for the user's reload and takes no typing with it. */
@Component({
  selector: 'cash-new-version',
  template: `
    @if (isReady()) {
      <div class="callout" role="status">
        <span class="spacer">A new version of cash is ready.</span>
        <button type="button" class="button small" (click)="document.location.reload()">Reload</button>
      </div>
    }
  `,
  styles: '.callout { align-items: center; padding-inline: var(--space-4); border-radius: 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NewVersion {
  private readonly updates = inject(SwUpdate, { optional: true });

  protected readonly document = inject(DOCUMENT);
  protected readonly isReady = toSignal(
    this.updates
      ? merge(
          this.updates.versionUpdates.pipe(filter(({ type }) => type === 'VERSION_READY')),
          this.updates.unrecoverable,
        ).pipe(map(() => true))
      : EMPTY,
  );

  constructor() {
    // The worker ties a page to a release at the page's first request through it. On a first visit, that might
    // otherwise come only after the next release.
    if (this.updates?.isEnabled)
      fromEvent(navigator.serviceWorker, 'controllerchange')
        .pipe(takeUntilDestroyed())
        .subscribe(() => void fetch('manifest.webmanifest').catch(() => undefined));

    // An installed app stays open for weeks, and the worker looks for a release only when a page loads.
    fromEvent(this.document, 'visibilitychange')
      .pipe(
        filter(() => !this.document.hidden && this.updates?.isEnabled === true),
        takeUntilDestroyed(),
      )
      .subscribe(() => void this.updates?.checkForUpdate().catch(() => false));
  }
}
