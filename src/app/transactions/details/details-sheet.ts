import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { EntryDetails } from './entry-details';

@Component({
  selector: 'cash-details-sheet',
  imports: [DialogFrame, EntryDetails],
  template: `
    <cash-dialog-frame heading="Transaction details">
      <div class="dialog-body"><cash-entry-details /></div>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DetailsSheet {}
