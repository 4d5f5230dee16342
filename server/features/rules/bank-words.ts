import { foldText, truncate } from '../../contract/text.js';

const MAX_NAME_WORDS = 2;
const MAX_NAME_LENGTH = 100;

// What banks write around a name, and what names have in common. Sharing one of these says nothing.
const FILLERS = new Set(
  `ach atm authorized autopay bank bill card check checkcard cheque contactless credit dd debit direct
   eft faster fpi fpo maestro mastercard monthly online order paid payment payments paypal pending pos
   purchase recurring ref reference sepa sq standing transaction transfer tst visa withdrawal
   basislastschrift dauerauftrag ec folgelastschrift girocard gutschrift karte kartenzahlung lastschrift
   uberweisung ueberweisung zahlung achat carte cb paiement prelevement prlv vir virement
   bea betaalpas betaling ideal incasso overboeking compra pago recibo tarjeta transferencia bonifico pagamento
   ag bv co com gmbh inc llc ltd plc sa www market markt shop store
   an and at by de der die en et for from fur in la le of on the to und van von with`.split(/\s+/),
);

/** Whether a folded word could be part of a payee's name. */
export function isNameWord(word: string): boolean {
  return word.length > 1 && !/\d/.test(word) && !isFiller(word);
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}

/** The folded words and numbers of a text. "H&M" and "McDonald's" are one word each. */
export function wordsOf(text: string): string[] {
  return (
    foldText(text)
      .replace(/['’&]/g, '')
      .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []
  );
}

/** The piece of a bank's text that is likeliest to recur with the same payee, as it is written there. */
export function recurringPart(bankText: string): string | null {
  const words = [...bankText.matchAll(/[\p{L}\p{M}\p{N}'’&]+/gu)];
  const first = words.findIndex(([word]) => isNameWord(foldText(word)));
  const start = words[first]?.index;
  if (start === undefined) return null;

  let end = start;
  for (const { 0: word, index } of words.slice(first, first + MAX_NAME_WORDS)) {
    if (!isNameWord(foldText(word)) || !/^[ -]?$/.test(bankText.slice(end, index))) break;
    end = index + word.length;
  }
  return truncate(bankText.slice(start, end), MAX_NAME_LENGTH);
}
