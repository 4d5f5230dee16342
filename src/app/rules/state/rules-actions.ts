import type { Problem } from '@contract/refusal';
import type { Rule, RuleRunPreview, RuleRunRequest, RuleSuggestion, RuleTerms } from '@contract/rules';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const RulesPageActions = createActionGroup({
  source: 'Rules Page',
  events: {
    Opened: emptyProps(),
    Closed: emptyProps(),
    'Suggestion Taken': props<{ rule: RuleTerms }>(),
    Deleted: props<{ id: number }>(),
  },
});

export const RuleFormActions = createActionGroup({
  source: 'Rule Form',
  events: { Submitted: props<{ id?: number; rule: RuleTerms }>() },
});

export const RuleOfferActions = createActionGroup({
  source: 'Rule Offer',
  events: {
    'Row Corrected': props<{ entryId: number }>(),
    Accepted: props<{ rule: RuleTerms }>(),
    Dismissed: emptyProps(),
  },
});

export const RuleRunActions = createActionGroup({
  source: 'Rule Run',
  events: {
    Requested: props<{ request: RuleRunRequest }>(),
    Confirmed: emptyProps(),
    Closed: emptyProps(),
  },
});

export const RulesApiActions = createActionGroup({
  source: 'Rules API',
  events: {
    Loaded: props<{ rules: readonly Rule[]; suggestions: readonly RuleSuggestion[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Offer Loaded': props<{ rule: RuleTerms | null }>(),
    Saved: props<{ id: number }>(),

    'Run Previewed': props<{ preview: RuleRunPreview }>(),
    'Run Preview Failed': props<{ problem: Problem }>(),
  },
});
