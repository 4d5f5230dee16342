export { RuleOffer } from './rule-offer';
export { provideRules } from './state/provide-rules';
export { RuleOfferActions } from './state/rules-actions';
