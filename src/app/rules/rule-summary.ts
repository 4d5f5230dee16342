import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { RuleTerms } from '@contract/rules';
import { BookWords } from '../transactions';
import { describeCondition, describeEffect } from './rule-words';

@Component({
  selector: 'cash-rule-summary',
  template: `{{ condition() }} <span class="muted">→</span>&ngsp;<strong>{{ effect() }}</strong>`,
  styles: ':host { min-width: 0; overflow-wrap: anywhere; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RuleSummary {
  private readonly words = inject(BookWords);

  readonly rule = input.required<RuleTerms>();

  protected readonly condition = computed(() => describeCondition(this.rule(), this.words));
  protected readonly effect = computed(() => describeEffect(this.rule(), this.words));
}
