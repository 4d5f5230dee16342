/** What typed text was taken to mean, or why it could not be. */
export type ParseResult<Value> = { value: Value; error?: undefined } | { value: null; error: string };

export function unreadable(error: string): { value: null; error: string } {
  return { value: null, error };
}

const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/** Turns the digits, marks and spaces of other scripts and keyboards into their ASCII forms. */
export function plainCharacters(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      const values = ZEROS.map((zero) => digit.charCodeAt(0) - zero);
      return String(values.find((value) => value >= 0 && value <= 9) ?? digit);
    })
    .replace(/٫/g, '.')
    .replace(/[٬’]/g, "'")
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}
