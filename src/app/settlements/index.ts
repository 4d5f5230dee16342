export { BankReminders } from './bank-reminders';
export { CardPanel } from './card-panel';
export { provideSettlements } from './state/provide-settlements';
