export { AccountDialogs } from './dialogs/account-dialogs';
export { Grip } from './list/grip';
export { PotArranger } from './list/pot-arranger';
export { provideAccounts } from './state/provide-accounts';
