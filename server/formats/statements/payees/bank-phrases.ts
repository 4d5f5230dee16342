// What banks and payment processors write around the other party's name.

/** Kinds of payment. Only phrases that no business would start its name with, so "Credit" alone is none. */
const OPERATIONS = `
  apl ?pay(?! ?\\*), (vdc|vdp|vda)(?=-), d/d, (deposit|withdrawal)[- ](salary|online|mobile|osko payment), osko payment, \\d\\d[a-z]{3}\\d\\d( cd?| d)?(?= ,),
  gutschrift (salär|lohn), e-banking (dauer)?auftrag( an)?, einkauf( \\p{L}+){0,3} (card|karte) nr\\.?, karten?[- ]?nr\\.?,
  virement en votre faveur( de)?, pago en, n[oó]mina( recibida)?( de)?, transferência( recebida| enviada)?( pelo pix)?( de| para)?, trf( de| para)?,
  pagamento (visa|mastercard)( debit)?, (betaling|aankoop) (via|met) (bancontact|maestro|debit mastercard), om \\d\\d[.:]\\d\\d uur, lønn, giro \\d+,
  pix qrs, pag boleto, (ted|doc)(?= \\d{3}), bezahlung (karte|bankomat), abbuchung( einzugsermächtigung)?,
  pos( debit| purchase| withdrawal| return)?, (visa |mastercard )?(debit |check |credit )?card (purchase|payment|transaction|refund)( to| at| from)?,
  (visa|eftpos|mastercard) (debit|purchase)( purchase)?, (debit|recurring|online|contactless|internet) (purchase|payment|card)( to)?, checkcard, eftpos,
  (purchase|payment)( return)? authorized on, purchase (at|from), ach (debit|credit|deposit|withdrawal), direct (debit|deposit|credit)( payment)?( to| from)?,
  standing order( to)?, (faster|bill|zelle|online|wire) (payments?|transfer)( receipt)?( to| from)?, zelle (to|from), (payment|transfer|money|refund) (to|from),
  bank giro credit, (preauthorized|pre-authorized|electronic|external) (debit|deposit|withdrawal), (c-)?idp purchase, interac purchase, payroll deposit,
  (to|from)(?= \\p{L}), (deposit|withdrawal) (from|to), eftpos wdl, wdl, dd, so, fpi, fpo, bgc, deb, vis, upi, neft, imps,
  (sepa[- ])?(basis|folge|erst)?lastschrift( / belastung)?( von)?, (sepa[- ]|online[- ]|echtzeit[- ]?)?(ü|ue)berweisung( an| von)?, dauerauftrag( an)?,
  gutschrift( von)?, karten(zahlung|umsatz|verfügung)( girocard)?, girocard, (kauf/dienstleistung|einkauf|warenbezug) vom, übertrag / überweisung,
  (paiement|achat|facture|retrait)( par)? (carte|cb)( du| le)?, carte(?= [x*\\d]), cb, (prlv|pr[ée]l[èe]vement)( sepa| europeen)?( de)?,
  (vir|virement)( sepa| inst| instantan[ée]| permanent)*( re[çc]u| [ée]mis)?( de| vers| pour)?,
  (compra|pago)( con)?( tarj\\.?| tarjeta| movil| móvil)( en)?, compra (en|em|no débito|no debito|com cartão|cartao), (transferencia|bizum)( recibida| emitida)?( a favor)?( de| a)?,
  recibo, adeudo( de)?, pix( -)?( recebido| enviado| transf)?( de| para)?, pagamento( pos| carta| tramite pos| de boleto)( presso)?,
  bonifico( sepa| istantaneo)?( a favore di| da| a)?, addebito( diretto)?( sdd| sepa)?, bea, gea, betaalpas, (sepa )?(ideal(?= naam| iban)|incasso|overboeking),
  (reservation )?kortköp, autogiro, swish( till| från| betalning)?, varekjøp, visa vare, dankort(-nota|-køb)?, korttiosto, vipps,
  (zakup przy użyciu karty|płatność kartą|transakcja kartą), platba kartou, (kártyás )?vásárlás, оплата( товаров и услуг)?, покупка, (?:visa)?デビット, 消费,
  visa(?= \\p{L}), einkauf, compra`;

const PROCESSORS =
  'sq, sqr, tst, sp, pp, paypal, sumup, zettle_?, ztl, iz, izettle, crv, ccv, pay\\.nl, stripe, google, gglpay, apl ?pay, mp, mercadopago, pag, pg, dnh, lsp, nyx, py, wpy, klarna, k';

const alternatives = (list: string): string => list.trim().split(/,\s+/).join('|');

export const OPERATION = new RegExp(`^(?:${alternatives(OPERATIONS)})(?![\\p{L}\\p{N}'&])`, 'iu');

/** As in "SQ *CORNER CAFE", or a code in brackets. */
export const PROCESSOR = new RegExp(`^(?:(?:${alternatives(PROCESSORS)}) ?\\*|\\[[a-z]{2}\\])`, 'i');

/** India's payment systems write a row of fields, of which one is the name. */
export const ROUTED = /^(?:(?:by|to) transfer-(?:inb )?)?(?:upi|neft|imps|rtgs|mmt)(?: ?[cd]r)?[-/*]/i;

export const ROUTING_WORD = /^(?:(?:by|to) transfer|(?:inb )?(?:upi|neft|imps|rtgs|mmt)(?: ?[cd]r)?|[cd]r)$/i;

/** A name that the text labels as such, up to the next label. */
export const LABELLED_NAME =
  /(?:\b(?:auftraggeber|empfänger|zahlungsempfänger|naam|name|payee|merchant|beneficiario|ordinante|orig co name|odbiorca|nadawca|nazwa (?:nadawcy|odbiorcy)|lokalizacja: adres|nákup|ordonator|beneficiar|(?<=pos )terminal|ord|ben|(?<=\d )(?:de|pour)) ?:|(?<!\S)\/(?:de|frm|ben) |\/name\/) ?(.+?)(?= ?\/[a-z]{2,6}[ /]| (?:kto\/)?[\p{L}/]{2,20} ?:|$)/iu;

/** Where the name has ended at the latest. */
export const AFTER_NAME =
  / {2,}|\/\/|[*#;|\\]|\s-\s|,\s?(?=\S*\d|on )| (?:des|ref|reference|id|conf|pas|card|karte|carte|tarjeta|iban|eref|mref|mandate|ech|nr)[:.+/ ]\s?(?=\S*[\d:])| (?:ppd|web|ccd|tel) id\b| des:| (?:on|am|vom|du|le|den) (?=\d\d?[-./ ])| (?:pos )?purchase\b| , | (?:ref|carta n|carte numero)\b| cb(?=\*)| sagt danke| for "| (?:by|for|von|de) ?(?=[*\d:])/i;

/** A town and a state of the US or a province of Canada. */
export const PLACE =
  /(?<=\S \S+) (?:(?:SAN|LOS|LAS|NEW|ST|FORT|EL|SANTA) )?[A-Z]{3,} (?:A[BKLRZ]|BC|C[AOT]|D[CE]|FL|GA|HI|I[ADL]|K[SY]|LA|M[ABDEINOST]|N[BCDEHJMSVY]|O[HKNR]|PA|QC|RI|S[CDK]|T[NX]|UT|V[AT]|W[AIVY])$/;

/** A kind of payment that stands where a name should. */
export const GENERIC =
  /^(?:(?:atm |cash )?(?:deposit|withdrawal)|atm|check(?: paid)?|cheque|(?:bank )?(?:transfer|credit|debit)|payment|purchase|visa|giro|other|misc|unknown|no description|abrechnung karte|mobile payment|notprovided|nonref)$/i;
