import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** An account's or a pot's name, with what has changed about it. */
@Component({
  selector: 'cash-old-name',
  template: `
    {{ item().name }}
    @if (item().archived) {
      <span class="badge">Archived</span>
    }
    @if (item().name !== item().oldName) {
      <span class="muted small renamed">Renamed from “{{ item().oldName }}”</span>
    }
  `,
  styles: `
    .renamed {
      display: block;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OldName {
  readonly item = input.required<{
    readonly name: string;
    readonly oldName: string;
    readonly archived: boolean;
  }>();
}
