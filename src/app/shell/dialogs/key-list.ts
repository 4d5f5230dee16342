import { ChangeDetectionStrategy, Component } from '@angular/core';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { COMMAND_KEY } from '../../ui/keyboard';

type Shortcut = readonly [does: string, ...keys: string[]];

const SECTIONS: readonly { name: string; shortcuts: readonly Shortcut[] }[] = [
  {
    name: 'Anywhere',
    shortcuts: [
      ['New transaction', 'N'],
      ['Go to an account, page or action', COMMAND_KEY, 'K'],
      ['Undo', COMMAND_KEY, 'Z'],
      ['Redo', COMMAND_KEY, 'Shift', 'Z'],
      ['Hide or show all amounts', 'H'],
      ['This list', '?'],
    ],
  },
  {
    name: 'In the transaction form',
    shortcuts: [
      ['Save', 'Enter'],
      ['Save and add another', 'Shift', 'Enter'],
      ['Expense, income, transfer', 'Alt', '1 2 3'],
      ['A day later or earlier, in the date', '↑ ↓'],
    ],
  },
  {
    name: 'In the budget',
    shortcuts: [
      ['Save, and go to the next pot', 'Enter'],
      ['Save, and go up or down', '↑ ↓'],
      ['Add to what is assigned', '+'],
      ['Take back what you typed', 'Esc'],
    ],
  },
  {
    name: 'In the log',
    shortcuts: [
      ['Move', '↑ ↓'],
      ['Edit in place', 'Enter'],
      ['Open the details', 'O'],
      ['Fold or unfold a split', '← →'],
      ['Duplicate', 'D'],
      ['Mark as cleared', 'C'],
      ['Delete', 'Delete'],
      ['Search', '/'],
      ['Select', 'Space'],
      ['Select several', 'Shift', '↑ ↓'],
      ['Select all', COMMAND_KEY, 'A'],
      ['Clear the selection', 'Esc'],
    ],
  },
  {
    name: 'In the review of imported rows',
    shortcuts: [
      ['Take the highlighted choice', 'Enter'],
      ['Another row or, once you type, choice', '↑ ↓'],
      ['Clear what you typed', 'Esc'],
    ],
  },
];

@Component({
  selector: 'cash-key-list',
  imports: [DialogFrame],
  template: `
    <cash-dialog-frame heading="Keyboard shortcuts">
      <div class="sections">
        @for (section of sections; track section.name) {
          <section>
            <h3 class="muted small">{{ section.name }}</h3>
            <dl>
              @for (shortcut of section.shortcuts; track $index) {
                <div>
                  <dt class="spacer">{{ shortcut[0] }}</dt>
                  <dd>
                    @for (key of shortcut.slice(1); track key) {
                      <kbd>{{ key }}</kbd>
                    }
                  </dd>
                </div>
              }
            </dl>
          </section>
        }
      </div>
    </cash-dialog-frame>
  `,
  styles: `
    .sections {
      padding: 0 20px;
      columns: 280px;
      column-gap: 40px;
    }
    section {
      padding-bottom: 20px;
      break-inside: avoid;
    }
    dl > div {
      display: flex;
      padding-block: 5px;
      border-bottom: 1px solid var(--border);
    }
    kbd {
      margin-left: var(--space-1);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyList {
  protected readonly sections = SECTIONS;
}
