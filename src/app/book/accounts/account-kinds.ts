import type { RealAccountKind } from '@contract/accounts';
import { CreditCard, HandCoins, House, type IconNode, Landmark, PiggyBank, Wallet } from 'lucide';

export interface AccountKind {
  readonly label: string;
  /** The heading above the accounts of this kind in a list. */
  readonly heading: string;
  readonly icon: IconNode;
  /** People think of such a balance as an amount owed, not as one below zero. */
  readonly isDebt: boolean;
  /** The label for the part of the balance that belongs to no pot. */
  readonly ownMoney: string;
}

export const ACCOUNT_KINDS: Readonly<Record<RealAccountKind, AccountKind>> = {
  bank: {
    label: 'Bank account',
    heading: 'Bank accounts',
    icon: Landmark,
    isDebt: false,
    ownMoney: 'Free to use',
  },
  card: {
    label: 'Credit card',
    heading: 'Credit cards',
    icon: CreditCard,
    isDebt: true,
    ownMoney: 'In no pot',
  },
  cash: { label: 'Wallet', heading: 'Wallets', icon: Wallet, isDebt: false, ownMoney: 'Free to use' },
  loan: { label: 'Loan', heading: 'Loans', icon: HandCoins, isDebt: true, ownMoney: 'In no pot' },
  asset: { label: 'Asset', heading: 'Assets', icon: House, isDebt: false, ownMoney: 'In no pot' },
};

export const POT_ICON: IconNode = PiggyBank;
