import { DialogRef } from '@angular/cdk/dialog';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
  viewChildren,
  type ElementRef,
} from '@angular/core';
import { Search, X } from 'lucide';
import { Icon } from '../../ui/icon';
import { Commands, type Command } from './commands';

@Component({
  selector: 'cash-palette',
  imports: [Icon],
  templateUrl: './palette.html',
  styleUrl: './palette.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Palette {
  private readonly commands = inject(Commands);
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');

  protected readonly dialog = inject(DialogRef);
  protected readonly icons = { Search, X };
  protected readonly text = signal('');
  protected readonly matches = computed(() => this.commands.matching(this.text()));
  protected readonly active = linkedSignal({ source: this.text, computation: () => 0 });

  constructor() {
    afterRenderEffect(() =>
      this.options()[this.active()]?.nativeElement.scrollIntoView({ block: 'nearest' }),
    );
  }

  protected step(event: Event, by: number): void {
    event.preventDefault();
    const count = this.matches().length;
    this.active.update((index) => (index + by + count) % count);
  }

  protected run(event: Event, command: Command | undefined): void {
    // Closing gives the focus back to a button, which the same Enter must not press.
    event.preventDefault();
    this.dialog.close();
    command?.run();
  }
}
