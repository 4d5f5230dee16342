import type { RealAccountKind } from '@contract/accounts';
import { CreditCard, HandCoins, House, type IconNode, Landmark, PiggyBank, Wallet } from 'lucide';

export interface AccountKind {
  readonly label: string;
  readonly icon: IconNode;
  /** People think of such a balance as an amount owed, not as one below zero. */
  readonly isDebt: boolean;
  /** What the part of the balance is called that belongs to no pot. */
  readonly ownMoney: string;
}

export const ACCOUNT_KINDS: Readonly<Record<RealAccountKind, AccountKind>> = {
  bank: { label: 'Bank account', icon: Landmark, isDebt: false, ownMoney: 'Free to use' },
  card: { label: 'Credit card', icon: CreditCard, isDebt: true, ownMoney: 'In no pot' },
  cash: { label: 'Wallet', icon: Wallet, isDebt: false, ownMoney: 'Free to use' },
  loan: { label: 'Loan', icon: HandCoins, isDebt: true, ownMoney: 'In no pot' },
  asset: { label: 'Asset', icon: House, isDebt: false, ownMoney: 'In no pot' },
};

export const POT_ICON: IconNode = PiggyBank;
