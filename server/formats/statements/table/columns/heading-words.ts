// What banks call their columns. A column's content is looked at first, so a word needs to be distinct only
// among columns of its kind: "Valuta" means value date above dates, and currency above currency codes.
import { Vocabulary } from '../vocabulary.js';

export const DATE = new Vocabulary(`date, dates, dt, day, time, timestamp, posted, created, datum, tag,
  buchung, valuta, wertstellung, fecha, data, dato, dag, bokföringsdag, transaktionsdag, bokförd, bogført,
  bokført, päivä, pvm, kuupäev, tarih, tanggal, tgl, ngày, dia, dateop, dateval, trandate, txndate,
  postdate, valuedate, transactiondate, bookingdate, postingdate, bookdate, entrydate, completeddate, дата,
  ημερομηνία, תאריך, تاريخ, التاريخ, วันที่, 日付, 取引日, 年月日, 利用日, 取扱日, 日期, 交易日, 时间, 時間, 日時, 일자, 일시, 날짜, 거래일,
  started, finished, datetime, dátum, datums, dagsetning, 交易时间`);

export const BOOKING_DATE = new Vocabulary(`booking, booked, book, bookdate, post, posted, posting,
  postdate, completed, cleared, clearing, processed, process, entry, accounting, finished, buchung, gebucht,
  comptab, contab, boekdatum, boeking, verwerk, bokför, bokført, bogfør, kirjaus, księgow, zaúčtov, könyvel,
  knjižen, lançamento, registrazione, проводки, обработки, 记账, 入账, 入帳, abschluss, abgeschlossen, finaliz,
  completamento, conclusão, voltooi, zrealizowan, rozlicz, date de fin, comptabilisation, inscription,
  afschrijving, bokning, bogført, reskontra, zúčtov, kande, grāmatošan, înregistr, decontar, muhasebe,
  hesaba geçiş, списания, проведення, осчетовод, καταχώρ, חיוב, 計上, 매입`);

export const VALUE_DATE = new Vocabulary(`value, valuta, wert, wertstellung, valeur, valor, rente, interest,
  dateval, arvopäivä, waluty, értéknap, effective, settlement, valör, valør, valuut, valör tarihi, валют,
  вальор, valutas, αξίας, ערך, 起息, 起算, available, availability`);

/** The day on the receipt, which is never the day of booking. */
export const PURCHASE_DATE =
  new Vocabulary(`purchase, belegdatum, kaufdatum, einkauf, achat, compra, acquisto,
  aankoop, köpdatum, kjøpsdato, købsdato, ostopäivä, zakupu`);

export const UNRELATED_DATE = new Vocabulary(`due, statement, period, from, to, export, birth, expiry, fällig,
  abrechnung, échéance, arrêté, mandat, billing, invoice`);

export const BALANCE = new Vocabulary(`balance, bal, runningbal, running, saldo, kontostand, solde, sold,
  zůstatek, zostatok, egyenleg, bakiye, stanje, likutis, atlikums, jääk, beholdning, behållning, disponib,
  bokført beløp, số dư, остаток, баланс, залишок, υπόλοιπο, יתרה, الرصيد, 残高, 余额, 餘額, 結餘, 잔액`);

export const AMOUNT = new Vocabulary(`amount, amt, sum, value, total, net, gross, netto, brutto, price,
  cost, betrag, umsatz, wert, montant, somme, importe, monto, cantidad, valor, montante, quantia, import,
  bedrag, belopp, beløb, beløp, määrä, summa, suma, kwota, částka, čiastka, objem, összeg, tutar, iznos,
  znesek, upphæð, jumlah, mutasi, số tiền, сумма, сума, ποσό, סכום, المبلغ, 金額, 金额, 入出金, 금액, importo, sumă,
  miktar, rahasumma, จำนวนเงิน, 交易額, 利用額`);

/** What the account was charged in the end, where a table has several amounts. */
export const FINAL_AMOUNT = new Vocabulary(`net, netto, billing, billed, settled, settlement,
  account currency, kontowährung, buchungsbetrag, abrechnung, rachunku, валюте счета, валюті картки,
  платежа, charged, booked, converted, belastet, abgerechnet, débité, facturé, facturado, addebitato,
  contabilizzato, afgeschreven, debiterat, bokfört, rozliczenia, obciążenia, účtu, списания, סכום חיוב, 入账,
  入帳, 請求`);

export const SIGNED_AMOUNT = new Vocabulary('入出金, 收支, 입출금');

export const DEBIT = new Vocabulary(`debit, debet, dr, withdraw, out, paid out, money out, outflow, outgoing,
  spent, spend, expense, charge, purchase, soll, belastung, lastschrift, ausgang, ausgabe, auszahlung, abgang,
  dépense, sortie, retrait, cargo, cargos, debe, retiro, gasto, egreso, saída, addebit, uscit, dare, af, uit, ut,
  uttag, uttak, utgift, hævet, obciążen, wydatk, výdaj, terhelés, borç, isplata, breme, расход, дебет, списан,
  χρέωση, חובה, مدين, 出金, 支払, 引出, 引き出し, 支出, 借方, 提款, 출금`);

export const CREDIT = new Vocabulary(`credit, kredit, cr, deposit, in, paid in, money in, inflow, incoming,
  received, receipt, income, lodgement, haben, gutschrift, eingang, einnahme, einzahlung, zugang, recette,
  entrée, dépôt, abono, haber, ingreso, entrada, accredit, entrat, avere, bij, inn, insättning, innskudd,
  inkomst, indsat, uznani, wpływ, příjem, jóváírás, alacak, uplata, dobro, приход, кредит, поступлен, зачислен,
  πίστωση, זכות, دائن, 入金, 預入, 預り, 預かり, 預け入れ, 受入, 收入, 存入, 贷方, 입금`);

/** A "Payments" column is money going out next to "Deposits", but coming in next to a card's "Charges". */
export const PAYMENT = new Vocabulary('payment, paid, pagos, paiement');

export const FEE = new Vocabulary(`fee, fees, commission, gebühr, entgelt, frais, comisión, kosten, avgift,
  gebyr, prowizja, opłata, poplatek, комиссия, 手数料, charges and fees, spesen, provision, commissione,
  commissioni, costo, spese, comissão, tarifa, comision, vergoeding, palkkio, kulut, teenustasu, komisija,
  mokestis, mokesčiai, díj, költség, poplatok, poplatky, naknada, provizija, ücret, komisyon, masraf, biaya,
  phí, комісія, такса, προμήθεια, έξοδα, עמלה, رسوم, ค่าธรรมเนียม, 手续费, 手續費, 服务费, 수수료`);

export const FOREIGN = new Vocabulary(`foreign, original, orig, fx, exchange, instructed, fremd, ursprung,
  origine, étrang, extranjer, estera, oorspronk, oorspr, vreemde, utländsk, w walucie, 現地, 外貨, originale,
  oryginaln, původní, eredeti, alkuperäi, opprinnelig, udenlandsk, utl, valutabel, currency amount,
  orijinal, döviz, оригинал, оригінал, валюте операции, валюті операції, 原币, 原幣, 外币, 外幣, 해외`);

export const NOT_MONEY = new Vocabulary(`no, nr, num, number, nummer, numéro, id, ref, reference, referenz,
  check, cheque, chq, serial, code, rate, kurs, taux, koers, tax, vat, mwst, quantity, shares, points, cashback,
  limit, blokad, iban, blz, mcc, zip, symbol, docto, documento, 番号`);

export const PAYEE = new Vocabulary(`payee, merchant, counterparty, beneficiary, recipient, vendor, name,
  naam, partner, empfänger, begünstigt, beguenstigt, bénéficiaire, tiers, beneficiario, comercio,
  estabelecimento, mottagare, mottaker, modtager, namn, navn, saaja, odbiorca, kontrahent, protistran,
  получатель, 店名, 对方, counterpart, gegenpartei, tegenpartij, contrepartie, commerçant, händler, controparte,
  esercente, contraparte, destinatario, favorecido, nombre, nome, nazwa, název, név, kedvezményezett,
  beneficiar, alıcı, gavėjas, saņēmējs, контрагент, отримувач, δικαιούχος, בית העסק, 利用先, 商户, 商戶, 對方, 가맹점,
  거래처`);

export const PAYER = new Vocabulary(`payer, sender, remitter, auftraggeber, zahlungspflichtig, absender,
  ordinante, ordenante, avsändare, avsender, maksaja, nadawca, плательщик, payor, debtor, émetteur,
  donneur d'ordre, mittente, remitente, pagador, afzender, opdrachtgever, afsender, betaler, płatnik,
  plátce, gönderen, mokėtojas, maksātājs, отправитель, платник, source name, from name`);

export const DESCRIPTION = new Vocabulary(`description, desc, details, detail, memo, narrati, particulars,
  text, note, notes, remark, message, comment, purpose, title, label, subject, payment reference,
  verwendungszweck, buchungstext, umsatztext, beschreibung, mitteilung, zahlungsgrund, libellé, texte,
  communication, intitulé, motif, concepto, descripción, detalle, movimiento, descrição, descritivo,
  histórico, lançamento, descrizione, causale, omschrijving, mededeling, beskriv, tekst, rubrik, meddelande,
  forklaring, specifikation, viesti, selitys, selgitus, opis, tytuł, popis, zpráva, poznámka, közlemény,
  megjegyzés, açıklama, detalii, keterangan, описание, назначение, опис, περιγραφή, תיאור, الوصف, 摘要, 内容,
  備考, 备注, メモ, 说明, 적요, 내용, item, goods, product name, informatie, informations, objet, oggetto,
  observaciones, melding, aprašymas, paskirtis, apraksts, informācija, skýring, descriere, namen, svrha,
  megnevezés, leírás, nội dung, diễn giải, призначення, основание, деталі, комментарий, αιτιολογία, פרטים,
  البيان, รายละเอียด, 商品, 附言, 用途, 메모, detalhe, dettagli`);

/** As a whole heading, this may stand over the bank's text as well as over a kind of payment. */
export const OPERATION = new Vocabulary(`action, transaction, transactie, transaktion, transaksjon, opération,
  operazione, operación, operação, operacja, операция`);

export const REFERENCE = new Vocabulary('reference, referenz, référence, referencia, referens');

/** Text that says nothing about the purpose of a payment. */
export const NOT_DESCRIPTION = new Vocabulary(`account, konto, iban, bic, bank, category, kategori, id,
  number, nummer, code, holder, inhaber, member, file, compte, rekening, city, country, address, adresse,
  单号, 订单号`);

export const BANK_ID = new Vocabulary(`id, transaction id, txn id, fitid, unique id, transaction number,
  transaktions id, transaktionsnummer, n° de transaction, transaction no, identificador, id pohybu, volgnr,
  arkistointitunnus`);

export const STATUS = new Vocabulary(`status, state, statut, état, estado, stato, stav, tila, статус, 状态,
  zustand, situação, staat, tilstand, állapot, durum, stare, būsena, olek, стан, κατάσταση, 狀態, 状況, 상태,
  balance impact`);

export const CLEARED = new Vocabulary('cleared, reconciled, clr, flag');

export const OWN_ACCOUNT = new Vocabulary(`account, account name, auftragskonto, iban auftragskonto, rachunek,
  rekening, iban bban, own account`);

/** Such a column is the user's own account if it comes before the date, and otherwise the other party's. */
export const SOME_ACCOUNT = new Vocabulary(`account number, account no, iban, konto, kontonummer, compte,
  numéro de compte, rekeningnummer, cuenta, conto, product, produit, produkt, producto, produto, prodotto,
  produs, termék, produkts, produktas, продукт, conta, numero conto, número de cuenta, kontonr, tilinumero,
  číslo účtu, numer rachunku, számlaszám, hesap, счет, номер счета, 账号, 口座番号`);

export const CURRENCY = new Vocabulary(`currency, ccy, cur, curr, währung, waehrung, devise, monn, monnaie,
  moneda, divisa, moeda, munt, valuta, waluta, měna, pénznem, валюта, 通貨, 币种`);

/** Among the headings of `PAYEE`, those that name the side which gets the money. */
export const RECIPIENT = new Vocabulary(`payee, beneficiary, recipient, creditor, empfänger, begünstigt,
  beguenstigt, bénéficiaire, beneficiario, destinatario, favorecido, begunstigde, mottagare, mottaker,
  modtager, saaja, odbiorca, příjemce, alıcı, gavėjas, saņēmējs, получатель, отримувач, target name, to name,
  receiver`);

/** As whole headings, and only as a pair, these name the payer and the recipient. */
export const FROM = new Vocabulary(`from, von, de, da, van, från, fra, od, от`);

export const TO = new Vocabulary(`to, an, à, a, para, naar, aan, till, til, do, кому`);

export const TYPE = new Vocabulary(`type, typ, art, tipo, soort, rodzaj, típus, tür, тип, vorgang, 类型, 類型,
  種別, 구분`);

/** The side on which money arrives, in a table that gives both sides of each payment. */
export const TARGET = new Vocabulary(`target, destination, zielbetrag, zielwährung, cible, destino,
  destinazione, doelbedrag, doelvaluta, docelow`);

/** An amount "after fees" is no fee, and its fee comes on top. */
export const AFTER_FEES =
  /\b(?:after|excl\w*\.?|without|nach|ohne|après|hors|después de|tras|sin|dopo|após|na|po) (?:\p{L}{1,5} )?(?:fee|gebühr|frais|comisi|commissi|comiss|tarifa|taxa|kosten|opłat)\p{L}*/iu;
