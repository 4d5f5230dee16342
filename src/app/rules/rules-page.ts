import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, signal } from '@angular/core';
import type { Rule, RuleRunRequest, RuleTerms } from '@contract/rules';
import { Store } from '@ngrx/store';
import { Pencil, Play, Plus, Trash2, WandSparkles } from 'lucide';
import { BookWords } from '../transactions';
import { Dialogs } from '../ui/dialog/dialogs';
import { EmptyState } from '../ui/empty-state';
import { matchChoices } from '../ui/fields/choice';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { SingleClick } from '../ui/single-click';
import { RuleDialog } from './dialogs/rule-dialog';
import { RunDialog } from './dialogs/run-dialog';
import { RuleSummary } from './rule-summary';
import { describeCondition, describeEffect } from './rule-words';
import { RulesPageActions } from './state/rules-actions';
import { rulesFeature } from './state/rules-state';

@Component({
  selector: 'cash-rules-page',
  imports: [EmptyState, Icon, LoadError, RuleSummary, SingleClick],
  templateUrl: './rules-page.html',
  styles: '.skeleton { height: 160px; } .tools { display: flex; }',
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RulesPage {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly words = inject(BookWords);

  protected readonly icons = { Pencil, Play, Plus, Trash2, WandSparkles };
  protected readonly rules = this.store.selectSignal(rulesFeature.selectRules);
  protected readonly suggestions = this.store.selectSignal(rulesFeature.selectSuggestions);
  protected readonly search = signal('');
  protected readonly found = computed(() => {
    const lines = (this.rules().value ?? [])
      .toSorted((a, b) => (a.text ?? '').localeCompare(b.text ?? ''))
      .map((rule) => ({
        rule,
        label: `${describeCondition(rule, this.words)}: ${describeEffect(rule, this.words)}`,
      }));
    return matchChoices(lines, this.search());
  });

  constructor() {
    this.load();
    inject(DestroyRef).onDestroy(() => this.store.dispatch(RulesPageActions.closed()));
  }

  protected load(): void {
    this.store.dispatch(RulesPageActions.opened());
  }

  protected edit(rule: Partial<Rule> = {}): void {
    this.dialogs.open(RuleDialog, { data: rule });
  }

  protected run(request: RuleRunRequest): void {
    this.dialogs.open(RunDialog, { data: request, size: 'large' });
  }

  protected take(rule: RuleTerms): void {
    this.store.dispatch(RulesPageActions.suggestionTaken({ rule }));
  }

  protected delete({ id }: Rule): void {
    this.store.dispatch(RulesPageActions.deleted({ id }));
  }
}
