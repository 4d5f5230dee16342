import { Dialog, DialogConfig, type DialogRef } from '@angular/cdk/dialog';
import { createFlexibleConnectedPositionStrategy } from '@angular/cdk/overlay';
import {
  ApplicationRef,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  Injectable,
  Injector,
} from '@angular/core';
import type { Entry } from '@contract/entries';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import type { EntryPrefill } from '../../book/book-actions';
import type { WaitingEntry } from '../../book/offline/waiting-entry';
import { Dialogs } from '../../ui/dialog/dialogs';
import { BookWords } from '../entries/book-words';
import { toNewEntry } from '../entries/entry-write';
import * as editorEffects from './editor-effects';
import { editorFeature } from './editor-state';
import { type EditorRequest, EntryEditor } from './entry-editor';

/** Opens the editor on any page. No route provides its state, so this does. */
@Injectable({ providedIn: 'root' })
export class EditorLauncher {
  private readonly app = inject(ApplicationRef);
  private readonly dialogs = inject(Dialogs);
  private readonly bareDialogs = inject(Dialog);
  private readonly words = inject(BookWords);
  private readonly injector = inject(Injector);
  private readonly isOpen = inject(Store).selectSignal(editorFeature.selectIsOpen);

  constructor() {
    createEnvironmentInjector(
      [provideState(editorFeature), provideEffects(editorEffects)],
      inject(EnvironmentInjector),
    );
  }

  add(prefill?: EntryPrefill): void {
    this.open({ prefill });
  }

  duplicate(entry: Entry): void {
    this.add({ ...toNewEntry(entry, this.words.known()), date: undefined });
  }

  editWaiting(waiting: WaitingEntry): void {
    this.open({ prefill: waiting.write.body, waiting });
  }

  /** Given the entry's row, the editor opens right on it. */
  edit(entry: Entry, row?: HTMLElement): void {
    this.open({ entry, inPlace: row !== undefined }, row);
  }

  private open(data: EditorRequest, row?: HTMLElement): void {
    if (this.isOpen()) return;
    if (row)
      this.bareDialogs.open(
        EntryEditor,
        Object.assign(this.lyingOver(row), { autoFocus: false, disableClose: true, data }),
      );
    else this.dialogs.open(EntryEditor, { autoFocus: false, data });
    // Rendering at once puts the focus in the form before the next key arrives.
    this.app.tick();
  }

  private lyingOver(row: HTMLElement): DialogConfig<EditorRequest, DialogRef<unknown, EntryEditor>> {
    const config = new DialogConfig<EditorRequest, DialogRef<unknown, EntryEditor>>();
    config.ariaLabel = 'Edit transaction';
    config.backdropClass = 'cdk-overlay-transparent-backdrop';
    config.width = `${(row.closest('.card') ?? row).clientWidth}px`;
    config.positionStrategy = createFlexibleConnectedPositionStrategy(this.injector, row)
      .withFlexibleDimensions(false)
      .withPositions([
        { originX: 'start', originY: 'top', overlayX: 'start', overlayY: 'top' },
        { originX: 'start', originY: 'bottom', overlayX: 'start', overlayY: 'bottom' },
      ]);
    return config;
  }
}

export function openEntryEditor(injector: Injector, prefill?: EntryPrefill): void {
  injector.get(EditorLauncher).add(prefill);
}
