import type { RealAccountKind } from '@contract/accounts';
import { CreditCard, HandCoins, House, Landmark, PiggyBank, Wallet, type IconNode } from 'lucide';

export interface AccountKind {
  readonly label: string;
  readonly icon: IconNode;
  /** People think of such a balance as an amount owed, not as one below zero. */
  readonly isDebt: boolean;
}

export const ACCOUNT_KINDS: Readonly<Record<RealAccountKind, AccountKind>> = {
  bank: { label: 'Bank account', icon: Landmark, isDebt: false },
  card: { label: 'Credit card', icon: CreditCard, isDebt: true },
  cash: { label: 'Wallet', icon: Wallet, isDebt: false },
  loan: { label: 'Loan', icon: HandCoins, isDebt: true },
  asset: { label: 'Asset', icon: House, isDebt: false },
};

export const POT_ICON: IconNode = PiggyBank;
