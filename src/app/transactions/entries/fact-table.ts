import { booleanAttribute, ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** One version of a record in words, by label. Empty text means that it has none. */
export type Facts = Readonly<Record<string, string>>;

/** Two versions of a record side by side, or the one version of a record that was added or deleted. */
@Component({
  selector: 'cash-fact-table',
  template: `
    @if (rows().length > 0) {
      <table>
        @if (before() && after()) {
          <thead>
            <tr>
              <td></td>
              <th scope="col">{{ beforeHeading() }}</th>
              <th scope="col">{{ afterHeading() }}</th>
            </tr>
          </thead>
        }
        <tbody>
          @for (row of rows(); track row.label) {
            <tr [class.differs]="row.differs && withUnchanged()">
              <th scope="row">{{ row.label }}</th>
              @for (text of row.texts; track $index) {
                <td>{{ text || '–' }}</td>
              }
            </tr>
          }
        </tbody>
      </table>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    table {
      width: 100%;
      border-collapse: collapse;
      table-layout: fixed;
    }
    th,
    td {
      padding: 2px var(--space-2) 2px 0;
      text-align: left;
      vertical-align: top;
      overflow-wrap: anywhere;
    }
    tr > :first-child {
      width: 7.5em;
    }
    th {
      color: var(--text-muted);
      font-weight: 400;
    }
    thead th {
      font-size: var(--text-small);
      font-weight: 500;
    }
    .differs td {
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FactTable {
  readonly before = input.required<Facts | null>();
  readonly after = input.required<Facts | null>();
  readonly beforeHeading = input('Before');
  readonly afterHeading = input('After');
  readonly withUnchanged = input(false, { transform: booleanAttribute });

  protected readonly rows = computed(() => {
    const versions = [this.before(), this.after()].filter((facts) => facts !== null);
    return [...new Set(versions.flatMap((facts) => Object.keys(facts)))]
      .map((label) => {
        const texts = versions.map((facts) => facts[label] ?? '');
        return { label, texts, differs: texts[0] !== texts[1] };
      })
      .filter(({ texts, differs }) => texts.some(Boolean) && (differs || this.withUnchanged()));
  });
}
