import type { RealAccountKind } from '../../contract/accounts.js';
import { foldText } from '../../contract/text.js';

/** The first that fits counts, so that "Credit Union Checking" is a bank account and "Cash ISA" no wallet. */
const WORDS: readonly (readonly [RealAccountKind, RegExp])[] = [
  ['loan', /mortgage|\bloan|hypothe|darlehen|\bpret\b|prestamo/],
  [
    'bank',
    /checking|chequing|saving|current|credit union|debit|prepaid|gift|giro|spar|tagesgeld|courant|corriente|\bisa\b|cash app|management/,
  ],
  [
    'card',
    /credit|\bcard\b|visa|master|amex|american express|discover|sapphire|kreditkarte|tarjeta|\bcarte\b/,
  ],
  ['asset', /401 ?\(?k|\bira\b|broker|invest|pension|retire|\bhouse\b|property|depot/],
  ['cash', /\bcash\b|wallet|purse|bargeld|portemonnaie|efectivo|especes/],
  ['bank', /bank|konto|compte|cuenta/],
];

/** What an account's name says of its kind, for a file that states none. */
export function kindByName(name: string): RealAccountKind | undefined {
  const folded = foldText(name);
  return WORDS.find(([, words]) => words.test(folded))?.[0];
}
