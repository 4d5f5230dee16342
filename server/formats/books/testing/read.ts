import { inEnglish } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { readSourceBook } from '../read-book.js';
import type { BookOptions, SourceTransaction } from '../source-book.js';
import { bytesOf } from './exports.js';

export async function readBook(file: Uint8Array | string | object, options: Partial<BookOptions> = {}) {
  const book = await readSourceBook(file instanceof Uint8Array ? file : bytesOf(file), {
    defaultCurrency: 'EUR',
    ...options,
  });
  const describe = ({ account, date, payee, parts }: SourceTransaction) => {
    const described = parts.map(({ amount, category, farSide }) =>
      [
        amount,
        book.categories[category!]?.name,
        farSide && `<> ${book.accounts[farSide.account].name} ${farSide.amount}`,
      ]
        .filter((word) => word !== undefined)
        .join(' '),
    );
    return `${date} ${book.accounts[account].name} [${payee}] ${described.join(', ')}`;
  };
  return {
    ...book,
    /** Such as '2026-01-05 Checking [Shop] -1200 Food, -500 <> Wallet 500'. */
    lines: book.transactions.map(describe),
    scheduled: book.schedules.map(({ transaction, name, ...terms }) => ({
      line: describe(transaction),
      ...terms,
    })),
    remarks: [...book.notes, ...book.leftOut].map(inEnglish).join('\n'),
  };
}

/** Such as 'unreadable_file: This file is empty.' */
export function refusalOf(file: Uint8Array | string | object, options: Partial<BookOptions> = {}) {
  return readBook(file, options).then(
    () => 'It was read.',
    (error) => {
      if (!(error instanceof Refusal)) throw error;
      return `${error.code}: ${error.message}`;
    },
  );
}
