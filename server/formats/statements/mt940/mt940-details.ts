const FULL_LINE_LENGTH = 60;
const SLASH_CODE =
  /\/(ADDR|BENM|BIC|CDTRREF|CDTRREFTP|CNTP|CSID|EREF|IBAN|ID|IREF|ISDT|MARF|NAME|ORDP|PREF|PURP|REMI|RTRN|SVCL|TRTP|ULTB|ULTC|ULTD)\//;
const SEPA_KEYWORD = /(EREF|KREF|MREF|CRED|DEBT|SVWZ|ABWA|ABWE|IBAN|BIC)\+/;

export interface Details {
  readonly description: string;
  readonly payee: string;
}

/** Reads a `:86:` field, which is free text or has one of two structures. */
export function readDetails(lines: readonly string[]): Details {
  const unwrapped = lines.join('');
  const [, separator] = /^(?:\d{3})?([?~<>^])\d\d/.exec(unwrapped) ?? [];
  if (separator !== undefined) return fromNumberedParts(unwrapped.split(separator).slice(1));
  if (unwrapped.search(SLASH_CODE) === 0) return fromSlashCodes(unwrapped);
  // A line of full length was cut in mid-word, so it is joined without a space.
  return {
    description: lines.map((line) => (line.length < FULL_LINE_LENGTH ? `${line} ` : line)).join(''),
    payee: '',
  };
}

/** The German and Polish structure: `?20` to `?29` and `?60` to `?63` are the purpose, `?32` and `?33` the name. */
function fromNumberedParts(parts: readonly string[]): Details {
  const textOf = (numbers: RegExp): string =>
    parts.flatMap((part) => (numbers.test(part) ? [part.slice(2)] : [])).join('');
  const purpose = textOf(/^(?:2\d|6[0-3])/);
  const description = valuesByCode(purpose, SEPA_KEYWORD).get('SVWZ') ?? purpose;
  return { description: description || textOf(/^00/), payee: textOf(/^3[23]/).replace(/ +/g, ' ') };
}

/** The Dutch structure: `/NAME/…/REMI/…`, or `/CNTP/account/bank/name/town/`. */
function fromSlashCodes(text: string): Details {
  const values = valuesByCode(text, SLASH_CODE);
  const payee = values.get('NAME') ?? values.get('CNTP')?.split('/')[2] ?? '';
  const purpose = (values.get('REMI') ?? '').replace(/^(?:USTD\/\/|STRD\/CUR\/)|\/$/g, '');
  return { description: purpose || payee || text, payee };
}

function valuesByCode(text: string, code: RegExp): Map<string, string> {
  const [, ...pieces] = text.split(code);
  const values = new Map<string, string>();
  for (let at = 0; at < pieces.length; at += 2) {
    const [name = '', value = ''] = pieces.slice(at, at + 2);
    if (!values.has(name)) values.set(name, value);
  }
  return values;
}
