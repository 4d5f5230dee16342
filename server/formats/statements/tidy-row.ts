import { MAX_DESCRIPTION_LENGTH, MAX_PAYEE_LENGTH } from '../../contract/limits.js';
import type { StatementRow } from '../../contract/statements.js';
import { truncate } from '../../contract/text.js';
import { cleanPayee } from './payees/clean-payee.js';
import { decodeEntities, joinNameAndMemo } from './values/description.js';

/** Gives a row a clean payee. What that leaves out of the bank's name for the party stays in the description. */
export function tidyRow(row: StatementRow): void {
  const [party, text] = [decodeEntities(row.payee), decodeEntities(row.description)];
  const payee = tidyText((party && cleanPayee(party)) || cleanPayee(text), MAX_PAYEE_LENGTH);
  const keepsAll = party === '' || tidyText(party, MAX_PAYEE_LENGTH) === payee;
  row.description = tidyText(keepsAll ? text : joinNameAndMemo(party, text), MAX_DESCRIPTION_LENGTH) || payee;
  row.payee = payee;
  row.bankId = tidyText(row.bankId ?? '', MAX_PAYEE_LENGTH) || null;
  row.replacesBankId &&= tidyText(row.replacesBankId, MAX_PAYEE_LENGTH);
}

export function tidyText(text: string, maxLength: number): string {
  if (text.length <= maxLength && /^(?:[!-~]+(?: [!-~]+)*)?$/.test(text)) return text;
  const oneLine = text.replace(/[\p{Cc}\p{Surrogate}\s]+/gu, ' ').trim();
  return truncate(oneLine.normalize('NFC'), maxLength);
}
