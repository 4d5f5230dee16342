import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { CalendarRange } from 'lucide';
import { TODAY } from '../format/locale';
import { Icon } from '../icon';
import { DateRangeForm } from './date-range-form';
import { PRESETS, rangeOf, type TimeFrame } from './time-frame';

/** Its parts join the layout of its parent, a wrapping row in which the free dates take a line of their own. */
@Component({
  selector: 'cash-time-frame-picker',
  imports: [DateRangeForm, Icon],
  template: `
    <div class="segmented" role="group" aria-label="Time frame">
      @for (preset of presets; track preset.frame) {
        <button
          type="button"
          [title]="'Show ' + preset.name"
          [attr.aria-pressed]="!showsDates() && preset.frame === frame()"
          (click)="choosePreset(preset.frame)"
        >
          {{ preset.label }}
        </button>
      }
      <button
        type="button"
        aria-label="Choose dates"
        title="Choose dates"
        [attr.aria-pressed]="showsDates()"
        (click)="showsDates.set(true)"
      >
        <cash-icon [icon]="datesIcon" />
      </button>
    </div>
    @if (showsDates()) {
      @defer (on immediate) {
        <cash-date-range-form [range]="range()" (chosen)="frameChange.emit($event)" />
      }
    }
  `,
  styles: `
    @use 'breakpoints' as *;
    :host {
      display: contents;
    }
    cash-date-range-form {
      width: 100%;
    }
    @include phone {
      .segmented {
        width: 100%;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimeFramePicker {
  private readonly today = inject(TODAY);

  readonly frame = input.required<TimeFrame>();
  readonly frameChange = output<TimeFrame>();

  protected readonly presets = PRESETS;
  protected readonly datesIcon = CalendarRange;
  protected readonly range = computed(() => rangeOf(this.frame(), this.today()));
  protected readonly showsDates = linkedSignal(() => !PRESETS.some(({ frame }) => frame === this.frame()));

  protected choosePreset(frame: TimeFrame): void {
    this.showsDates.set(false);
    this.frameChange.emit(frame);
  }
}
