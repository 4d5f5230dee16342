/** The whole of the bank's text, where a format gives a name and a memo that may repeat each other. */
export function joinNameAndMemo(name: string, memo: string): string {
  const plain = (text: string): string => text.replace(/\s+/g, ' ').toLowerCase();
  if (plain(memo).includes(plain(name))) return memo;
  return plain(name).includes(plain(memo)) ? name : `${name} ${memo}`;
}
