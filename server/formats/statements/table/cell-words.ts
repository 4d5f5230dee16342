// What banks write in the cells that are not dates, amounts or descriptions.
import { Vocabulary } from './vocabulary.js';

const OUT = new Vocabulary(`d, dr, db, dbt, deb, dbit, debit, debet, débito, s, soll, af, out, outgoing, w,
  withdrawal, expense, purchase, fee, check, belastung, lastschrift, ausgabe, ausgang, cargo,
  gasto, saída, addebito, uscita, uttag, dépense, obciążenie, terhelés, расход, дебет, 支出, 出金, 출금`);

const IN = new Vocabulary(`c, cr, crd, cre, crdt, credit, kredit, crédito, k, h, haben, bij, in, incoming,
  deposit, income, refund, return, gutschrift, einnahme, eingang, abono, ingreso, entrada, accredito, entrata,
  insättning, recette, uznanie, jóváírás, приход, кредит, 收入, 入金, 입금`);

export const PENDING = new Vocabulary(`pending, authorised, authorized, authorisation, authorization, hold,
  on hold, reserved, processing, in progress, unposted, uncleared authorisation, scheduled, vorgemerkt,
  umsatz vorgemerkt, ausstehend, offen, en attente, en cours, à venir, pendiente, pendente, in sospeso,
  non contabilizzato, autorizzato, in behandeling, gereserveerd, reserverat, reserverad, preliminär, reservert,
  reserveret, venter, afventer, varaus, blokada, oczekująca, blokace, в обработке, pending transactions,
  vorgemerkte umsätze, reserverat belopp, skyddat belopp, forecasted`);

export const FAILED = new Vocabulary(`declined, denied, failed, rejected, reverted, cancelled, canceled, void,
  voided, expired, abgelehnt, fehlgeschlagen, refusé, annulé, renvoyé, rechazado, cancelado, annullato,
  geweigerd, geannuleerd, odrzucona, отменен, 交易关闭`);

export const BOOKED =
  new Vocabulary(`posted, booked, completed, complete, cleared, settled, executed, gebucht,
  umsatz gebucht, abgeschlossen, terminé, completado, contabilizzato, voltooid, utført, udført,
  posted transactions, gebuchte umsätze`);

/** What a card statement calls the holder's own payment, which is always money coming in. */
export const CARD_PAYMENT = new Vocabulary(`payment thank, payment received, thank you for your payment,
  autopay payment, automatic payment, ihre zahlung, zahlung erhalten, lastschrifteinzug, votre paiement,
  paiement reçu, paiement merci, pagamento recebido, su pago, hartelijk bedankt`);

/** Weaker evidence than `CARD_PAYMENT`, since a bank account has rows with these words too. */
export const CARD_CREDIT = new Vocabulary(`refund, cashback, transfer from, payment from, repayment, top up,
  gutschrift, erstattung, rückerstattung, remboursement, reembolso, rimborso, terugbetaling, återbetalning`);

export const OPENING_BALANCE = new Vocabulary(`opening balance, beginning balance, starting balance,
  start balance, previous balance, initial balance, balance forward, balance brought forward, brought forward,
  balance b/f, anfangssaldo, alter kontostand, alter saldo, startsaldo, eröffnungssaldo, saldovortrag,
  solde initial, ancien solde, solde précédent, solde en début de période, saldo anterior, saldo inicial,
  saldo iniziale, beginsaldo, ingående saldo, inngående saldo, saldo początkowe, počáteční zůstatek, algsaldo,
  входящий остаток, 前月繰越`);

export const CLOSING_BALANCE = new Vocabulary(`closing balance, ending balance, end balance, final balance,
  new balance, ledger balance, current balance, account balance, statement balance, balance carried forward,
  carried forward, balance c/f, endsaldo, schlusssaldo, neuer kontostand, neuer saldo, kontostand, solde final,
  nouveau solde, solde en fin de période, saldo final, saldo actual, saldo atual, saldo do dia, saldo finale,
  eindsaldo, utgående saldo, saldo końcowe, konečný zůstatek, lõppsaldo, исходящий остаток, balance, saldo, solde`);

export const TOTAL = new Vocabulary(`total, totals, sum, subtotal, summe, gesamt, totaal, summa, razem, suma,
  celkem, toplam, итого, всего, 合計, 合计, 합계`);

/** A total that stands among the movements, with a date. */
export const TURNOVER = /^(?:(?:debit |credit )?turnover|käive|apgrozījums|apyvarta|обороты?)$/i;

export type Direction = 'in' | 'out';

export function directionOf(marker: string, isCard: boolean): Direction | null {
  if (marker === '-' || OUT.has(marker)) return 'out';
  if (marker === '+' || IN.has(marker)) return 'in';
  // Only on a card: in a merchant's account, a sale or a charge is money coming in.
  if (isCard && /^(?:sale|charge)$/i.test(marker)) return 'out';
  if (/^payment$/i.test(marker)) return isCard ? 'in' : 'out';
  return null;
}
