import type { Rule, RuleRunPreview, RuleRunRequest, RuleSuggestion, RuleTerms } from '@contract/rules';
import { createFeature, createReducer, on } from '@ngrx/store';
import { UndoActions } from '../../book/book-actions';
import { failed, loaded, loading, notLoaded, type Loadable } from '../../book/loadable';
import { RuleOfferActions, RuleRunActions, RulesApiActions, RulesPageActions } from './rules-actions';

export interface RulesState {
  readonly rules: Loadable<readonly Rule[]>;
  readonly suggestions: readonly RuleSuggestion[];
  /** The rule that would repeat the user's last correction. */
  readonly offer: RuleTerms | null;
  readonly run: RuleRunRequest | null;
  readonly runPreview: Loadable<RuleRunPreview>;
}

const initialState: RulesState = {
  rules: notLoaded,
  suggestions: [],
  offer: null,
  run: null,
  runPreview: notLoaded,
};

export const rulesFeature = createFeature({
  name: 'rules',
  reducer: createReducer(
    initialState,
    on(RulesPageActions.closed, (): RulesState => initialState),
    on(RulesApiActions.loaded, (state, { rules, suggestions }): RulesState => ({
      ...state,
      rules: loaded(rules),
      suggestions,
    })),
    on(RulesApiActions.loadFailed, (state, { problem }): RulesState => ({
      ...state,
      rules: failed(problem, state.rules),
    })),
    on(RulesPageActions.suggestionTaken, (state, { rule }): RulesState => ({
      ...state,
      suggestions: state.suggestions.filter((suggestion) => suggestion.rule !== rule),
    })),
    on(RulesApiActions.offerLoaded, (state, { rule }): RulesState => ({ ...state, offer: rule })),
    on(
      RuleOfferActions.rowCorrected,
      RuleOfferActions.accepted,
      RuleOfferActions.dismissed,
      UndoActions.reverted,
      (state): RulesState => ({ ...state, offer: null }),
    ),
    on(RuleRunActions.requested, (state, { request }): RulesState => ({
      ...state,
      run: request,
      runPreview: loading(state.runPreview),
    })),
    on(RuleRunActions.closed, (state): RulesState => ({ ...state, run: null, runPreview: notLoaded })),
    on(RulesApiActions.runPreviewed, (state, { preview }): RulesState => ({
      ...state,
      runPreview: loaded(preview),
    })),
    on(RulesApiActions.runPreviewFailed, (state, { problem }): RulesState => ({
      ...state,
      runPreview: failed(problem),
    })),
  ),
});
