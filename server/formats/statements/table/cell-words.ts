// What banks write in the cells that are not dates, amounts or descriptions.
import { Vocabulary } from './vocabulary.js';

const OUT = new Vocabulary(`d, dr, db, dbt, deb, dbit, debit, debet, débito, s, soll, af, out,
  outgoing, w, withdrawal, expense, purchase, fee, check, belastung, lastschrift, ausgabe, ausgang, cargo,
  gasto, saída, addebito, uscita, uttag, dépense, obciążenie, terhelés, расход, дебет, 支出, 出金, 출금, debito,
  debitas, debetas, debets, deebet, debetní, dt, ut, uit, udgift, utgift, hævning, veloitus, otto, meno,
  sortie, retrait, retiro, egreso, debe, despesa, dare, prelievo, wydatek, wypłata, odchozí, výdaj,
  odchádzajúca, kiadás, borç, çıkış, gider, ieșire, isplata, odliv, breme, списание, списання, витрата, дт,
  разход, χρέωση, χ, חובה, مدين, سحب, ถอน, ถอนเงิน, ghi nợ, nợ, keluar, नामे, 支, 借, 借方, 出, 转出, 轉出, 提款, 支払,
  払出, 지출, auszahlung, abbuchung, money out, paid out`);

const IN = new Vocabulary(`c, cr, crd, cre, crdt, credit, kredit, crédito, k, h, haben, bij, in,
  incoming, deposit, income, refund, return, gutschrift, einnahme, eingang, abono, ingreso, entrada,
  accredito, entrata, insättning, recette, uznanie, jóváírás, приход, кредит, 收入, 入金, 입금, credito, kreditas,
  kredīts, kreedit, kreditní, ct, kt, inn, indtægt, inntekt, innskudd, inbetalning, indbetaling, hyvitys,
  pano, tulo, entrée, dépôt, haber, receita, avere, versamento, wpływ, wpłata, przychód, příchozí, příjem,
  prichádzajúca, bevétel, alacak, giriş, gelir, intrare, uplata, priliv, dobro, зачисление, поступление,
  пополнение, зарахування, надходження, кт, πίστωση, π, זכות, دائن, إيداع, ฝาก, ฝากเงิน, ghi có, có, masuk,
  जमा, 收, 贷, 貸, 贷方, 貸方, 入, 转入, 轉入, 存入, 預入, 受入, 수입, einzahlung, money in, paid in`);

const NEUTRAL = new Vocabulary(`neutral, neutro, neutre, neutraal, 不计收支, 中性交易`);

export const PENDING = new Vocabulary(`pending, authorised, authorized, authorisation, authorization, hold,
  on hold, reserved, processing, in progress, unposted, uncleared authorisation, scheduled, vorgemerkt,
  umsatz vorgemerkt, ausstehend, offen, en attente, en cours, à venir, pendiente, pendente, in sospeso,
  non contabilizzato, autorizzato, in behandeling, gereserveerd, reserverat, reserverad, preliminär,
  reservert, reserveret, venter, afventer, varaus, blokada, oczekująca, blokace, в обработке,
  pending transactions, vorgemerkte umsätze, reserverat belopp, skyddat belopp, forecasted, memo,
  preauthorization, authorization hold, unbooked, not booked, nicht gebucht, in bearbeitung, reserviert,
  provisorisch, en traitement, en suspens, non comptabilisé, autorisation, en proceso, retenido, autorizado,
  em processamento, in attesa, in corso, da contabilizzare, in afwachting, reservering, reservation,
  väntande, ventende, katevaraus, odottaa, oczekujące, w toku, nezaúčtováno, čekající, függőben, foglalás,
  zárolt, beklemede, provizyon, în așteptare, ожидает, авторизация, холд, в обробці, σε εκκρεμότητα, 未確定,
  处理中, 處理中, 等待付款, 대기, 승인대기, pend, upcoming transactions, scheduled transactions, lançamentos futuros,
  opérations à venir, movimientos pendientes`);

export const FAILED = new Vocabulary(`declined, denied, failed, rejected, reverted, cancelled, canceled,
  void, voided, expired, abgelehnt, fehlgeschlagen, refusé, annulé, renvoyé, rechazado, cancelado,
  annullato, geweigerd, geannuleerd, odrzucona, отменен, 交易关闭, reversed by bank, unsuccessful, abgebrochen,
  storniert, annulée, refusée, rejeté, échoué, rechazada, cancelada, denegado, revertido, anulado, anulada,
  recusado, falhou, annullata, rifiutato, rifiutata, afgewezen, mislukt, avbruten, makulerad, nekad, avvist,
  afvist, annulleret, peruttu, hylätty, anulowana, anulowane, odrzucone, zrušeno, zamítnuto, törölve,
  elutasítva, iptal, iptal edildi, anulat, respins, отменена, отклонена, отклонен, ошибка, скасовано,
  ακυρώθηκε, 已关闭, 已取消, 已撤销, 交易失败, 支付失败, 失败, 取消, キャンセル, 취소`);

export const BOOKED =
  new Vocabulary(`posted, booked, completed, complete, cleared, settled, executed, gebucht,
  umsatz gebucht, abgeschlossen, terminé, completado, contabilizzato, voltooid, utført, udført,
  posted transactions, gebuchte umsätze`);

/** What a card statement calls the holder's own payment, which is always money coming in. */
export const CARD_PAYMENT = new Vocabulary(`payment thank, payment received, thank you for your payment,
  autopay payment, automatic payment, ihre zahlung, zahlung erhalten, lastschrifteinzug, votre paiement,
  paiement reçu, paiement merci, pagamento recebido, su pago, hartelijk bedankt, überweisung erhalten,
  besten dank, zahlung vielen dank, ausgleich kreditkarte, prélèvement automatique enregistré,
  gracias por su pago, pago recibido, pagamento ricevuto, addebito in c/c salvo buon fine,
  pagamento efetuado, betaling ontvangen, betalning mottagen, inbetalning tack, innbetaling, indbetaling,
  spłata karty`);

/** Weaker evidence than `CARD_PAYMENT`, since a bank account has rows with these words too. */
export const CARD_CREDIT = new Vocabulary(`refund, cashback, transfer from, payment from, repayment, top up,
  gutschrift, erstattung, rückerstattung, remboursement, reembolso, rimborso, terugbetaling, återbetalning`);

export const OPENING_BALANCE = new Vocabulary(`opening balance, beginning balance, starting balance,
  start balance, previous balance, initial balance, balance forward, balance brought forward,
  brought forward, balance b/f, anfangssaldo, alter kontostand, alter saldo, startsaldo, eröffnungssaldo,
  saldovortrag, solde initial, ancien solde, solde précédent, solde en début de période, saldo anterior,
  saldo inicial, saldo iniziale, beginsaldo, ingående saldo, inngående saldo, saldo początkowe,
  počáteční zůstatek, algsaldo, входящий остаток, 前月繰越, saldo di apertura, saldo de apertura,
  saldo de abertura, saldo precedente, solde d'ouverture, solde de départ, solde reporté, solde antérieur,
  anfangsbestand, vorig saldo, oud saldo, primosaldo, alkusaldo, sākuma atlikums, pradinis likutis,
  likutis pradžiai, nyitó egyenleg, počiatočný zostatok, sold inițial, početno stanje, začetno stanje,
  devir, devreden bakiye, açılış bakiyesi, saldo awal, số dư đầu kỳ, остаток на начало, начальный остаток,
  вхідний залишок, начално салдо, αρχικό υπόλοιπο, προηγούμενο υπόλοιπο, יתרת פתיחה, الرصيد الافتتاحي,
  ยอดยกมา, 繰越, 繰越残高, 期初余额, 期初餘額, 上期余额, 承前結餘, 이월잔액, 전월이월`);

export const CLOSING_BALANCE = new Vocabulary(`closing balance, ending balance, end balance, final balance,
  new balance, ledger balance, current balance, account balance, statement balance, balance carried forward,
  carried forward, balance c/f, endsaldo, schlusssaldo, neuer kontostand, neuer saldo, kontostand,
  solde final, nouveau solde, solde en fin de période, saldo final, saldo actual, saldo atual, saldo do dia,
  saldo finale, eindsaldo, utgående saldo, saldo końcowe, konečný zůstatek, lõppsaldo, исходящий остаток,
  balance, saldo, solde, daily balance, end of day balance, tagessaldo, tagesendsaldo, endbestand,
  saldo del día, saldo giornaliero, saldo contabile, saldo di chiusura, saldo de cierre, saldo total,
  saldo total disponível dia, saldo disponível, saldo final do dia, sdo cta/apl automáticas,
  solde de clôture, solde du jour, nieuw saldo, ultimosaldo, slutsaldo, loppusaldo, beigu atlikums,
  galutinis likutis, likutis pabaigai, záró egyenleg, konečný zostatok, sold final, novo stanje,
  končno stanje, kapanış bakiyesi, saldo akhir, số dư cuối kỳ, остаток на конец, конечный остаток,
  вихідний залишок, крайно салдо, τελικό υπόλοιπο, νέο υπόλοιπο, יתרת סגירה, الرصيد الختامي, ยอดยกไป, 次月繰越,
  期末余额, 期末餘額, 기말잔액, closing bal, laatste saldo, dernier solde, aktueller kontostand, aktueller saldo,
  huidig saldo, solde actuel, solde comptable, saldo contabilístico`);

export const TOTAL = new Vocabulary(`total, totals, sum, subtotal, summe, gesamt, totaal, summa, razem,
  suma, celkem, toplam, итого, всего, 合計, 合计, 합계, totale, totali, totaux, totais, totales, i alt, totalt,
  yhteensä, kokku, kopā, iš viso, összesen, spolu, ukupno, skupaj, jumlah, tổng, разом, усього, общо,
  σύνολο, סהכ, المجموع, รวม, 小計, 总计, 總計, 소계`);

export type Direction = 'in' | 'out' | 'neutral';

export function directionOf(marker: string, isCard: boolean): Direction | null {
  if (marker === '-' || OUT.has(marker)) return 'out';
  if (marker === '+' || IN.has(marker)) return 'in';
  if (marker === '/' || NEUTRAL.has(marker)) return 'neutral';
  // Only on a card: in a merchant's account, a sale or a charge is money coming in.
  if (isCard && /^(?:sale|charge)$/i.test(marker)) return 'out';
  if (/^payment$/i.test(marker)) return isCard ? 'in' : 'out';
  return null;
}

/** A total that stands among the movements, with a date. */
export const TURNOVER = new Vocabulary(`turnover, debit turnover, credit turnover, total turnover,
  total debits, total credits, total withdrawals, total deposits, subtotal, grand total, daily total,
  zwischensumme, gesamtsumme, summe soll, summe haben, umsatztotal, total des mouvements,
  total des opérations, totale movimenti, total movimientos, obroty, obrat, obraty, forgalom, rulaj,
  rulaj zi, promet, käive, apgrozījums, apyvarta, оборот, обороты, итого, 合計, 小計, 合计, 합계`);

/** A booking whose single payments follow as detail lines. */
export const COLLECTIVE = new Vocabulary(`collective, batch, bulk, sammel, groupé, collectif, collettivo,
  multiplo, verzamel, remesa, zbiorcz, hromadn, samlet`);
