import { remedyFor } from './remedy';

describe("the way out of a link's problem", () => {
  const link = { id: 3, provider: 'enableBanking', consentEnds: '2026-04-01' };
  const remedy = (code: string, more = {}) => {
    const { label, path, query } = remedyFor(
      { ...link, ...more } as never,
      { code, realAccountId: 7 } as never,
    );
    return `${label}: ${path.join('/')}?${new URLSearchParams(query)}`;
  };

  it('leads to the page that resolves it', () => {
    expect(['link_again', 'consent_ending', 'silent', 'balance_differs'].map((code) => remedy(code))).toEqual(
      [
        'Link again: /settings/banks/enable-banking?link=3',
        'Renew: /settings/banks?renew=3',
        'Fetch now: /settings/banks?fetch=3',
        'Reconcile: /reconciliation/7?',
      ],
    );
  });

  it('renews no consent that has never been given', () => {
    expect(remedy('sign_in', { consentEnds: null })).toBe('Sign in: /settings/banks?');
  });
});
