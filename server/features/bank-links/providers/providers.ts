import type { ProviderName } from '../../../contract/bank-links.js';
import { enableBanking } from './enable-banking.js';
import type { Provider } from './provider.js';
import { simpleFin } from './simplefin.js';

export const PROVIDERS: Readonly<Record<ProviderName, Provider>> = { simplefin: simpleFin, enableBanking };
