import type { IsActiveMatchOptions } from '@angular/router';
import {
  ArrowLeftRight,
  ChartColumn,
  Contact,
  FileUp,
  History,
  type IconNode,
  Landmark,
  LayoutDashboard,
  ListChecks,
  PiggyBank,
  ReceiptText,
  Repeat,
  Settings,
  WandSparkles,
} from 'lucide';

export interface Page {
  readonly label: string;
  readonly path: string;
  readonly icon: IconNode;
}

export const OVERVIEW: Page = { label: 'Overview', path: '/', icon: LayoutDashboard };

/** On a phone, each has a button of its own. */
export const MAIN_PAGES: readonly Page[] = [
  { label: 'Budget', path: '/budget', icon: PiggyBank },
  { label: 'Accounts', path: '/accounts', icon: Landmark },
  { label: 'Transactions', path: '/transactions', icon: ReceiptText },
];

export const FURTHER_PAGES: readonly Page[] = [
  { label: 'Reports', path: '/reports', icon: ChartColumn },
  { label: 'Recurring', path: '/schedules', icon: Repeat },
  { label: 'Payees', path: '/payees', icon: Contact },
  { label: 'At the bank', path: '/settlements', icon: ArrowLeftRight },
  { label: 'Import', path: '/imports', icon: FileUp },
];

/** The sidebar leaves these to the pages that lead to them. */
export const IMPORT_PAGES: readonly Page[] = [
  { label: 'Review imported rows', path: '/imports/review', icon: ListChecks },
  { label: 'Rules', path: '/rules', icon: WandSparkles },
];

export const UPKEEP_PAGES: readonly Page[] = [
  { label: 'History', path: '/changes', icon: History },
  { label: 'Settings', path: '/settings', icon: Settings },
];

const LOOSE: IsActiveMatchOptions = {
  paths: 'subset',
  queryParams: 'ignored',
  matrixParams: 'ignored',
  fragment: 'ignored',
};
const EXACT: IsActiveMatchOptions = { ...LOOSE, paths: 'exact' };

/** When a link counts as the current page. Every path lies below the overview, and an account has a link of its own. */
export function matchOptions({ path }: Page): IsActiveMatchOptions {
  return path === '/' || path === '/accounts' ? EXACT : LOOSE;
}
