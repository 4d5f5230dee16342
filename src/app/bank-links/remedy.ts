import type { Params } from '@angular/router';
import type { BankLink, LinkProblem, ProviderName } from '@contract/bank-links';

export interface Remedy {
  readonly label: string;
  readonly path: readonly unknown[];
  readonly query?: Params;
}

export const GUIDES: Readonly<Record<ProviderName, string>> = {
  simplefin: '/settings/banks/simplefin',
  enableBanking: '/settings/banks/enable-banking',
};

/** The button that leads out of a problem. The links' page does at once what `renew` or `fetch` asks for. */
export function remedyFor(
  { id, provider, consentEnds }: BankLink,
  { code, realAccountId }: LinkProblem,
): Remedy {
  const path = ['/settings/banks'];
  if (code === 'link_again') return { label: 'Link again', path: [GUIDES[provider]], query: { link: id } };
  if (code === 'balance_differs') return { label: 'Reconcile', path: ['/reconciliation', realAccountId] };
  if (code === 'unattached') return { label: 'Attach', path };
  if (code === 'sign_in' || code === 'consent_ending')
    return {
      label: code === 'sign_in' ? 'Sign in' : 'Renew',
      path,
      query: consentEnds === null ? {} : { renew: id },
    };
  return code === 'unpaid' ? { label: 'Show', path } : { label: 'Fetch now', path, query: { fetch: id } };
}
