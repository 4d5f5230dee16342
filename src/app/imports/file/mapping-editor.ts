import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal } from '@angular/core';
import type { FileLayout } from '@contract/imports';
import type { ColumnRole, StatementMapping, StatementTable } from '@contract/statements';
import { Store } from '@ngrx/store';
import { ImportPageActions } from '../state/import-actions';
import { MAPPING_SETTINGS, ROLE_LABELS, withRole } from './mapping-options';

const SAMPLE_ROWS = 4;

@Component({
  selector: 'cash-mapping-editor',
  templateUrl: './mapping-editor.html',
  styleUrl: './mapping-editor.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MappingEditor {
  private readonly store = inject(Store);

  readonly table = input.required<StatementTable>();
  readonly layout = input.required<FileLayout>();
  /** No row can be read until the columns are mapped. */
  readonly isNeeded = input.required<boolean>();

  protected readonly roles = Object.entries(ROLE_LABELS);
  /** The editor opens when a mapping is needed, and stays open once the mapping works. */
  protected readonly opensItself = linkedSignal<boolean, boolean>({
    source: this.isNeeded,
    computation: (isNeeded, previous) => isNeeded || (previous?.value ?? false),
  });
  /** A local copy that is updated before the server answers, so that quick changes build on each other. */
  protected readonly columns = linkedSignal(() => this.table().mapping.columns ?? []);
  protected readonly sample = computed(() => this.table().sampleRows.slice(0, SAMPLE_ROWS));
  protected readonly isCorrected = computed(() => Object.keys(this.layout().corrections).length > 0);
  protected readonly settings = computed(() =>
    MAPPING_SETTINGS.filter(({ name, isForText }) =>
      isForText ? this.layout().format === 'csv' : name !== 'tables' || name in this.table().mapping,
    ).map((setting) => {
      const value = this.table().mapping[setting.name] ?? '';
      const unlisted = value in setting.options ? {} : { [value]: value || 'As the file says' };
      return { ...setting, value, options: Object.entries({ ...unlisted, ...setting.options }) };
    }),
  );

  protected setRole(index: number, role: string): void {
    this.columns.update((columns) => withRole(columns, index, role as ColumnRole));
    this.correct({ columns: this.columns() });
  }

  protected set(name: string, value: string): void {
    if (value !== '') this.correct({ [name]: value });
  }

  protected reset(): void {
    this.store.dispatch(ImportPageActions.mappingReset());
  }

  private correct(change: StatementMapping): void {
    this.store.dispatch(ImportPageActions.mappingCorrected({ change }));
  }
}
