/** CASH_TEST_SEEDS runs a simulation on more seeds than the suite has time for, and has it print its figures. */
const ASKED = Number(process.env.CASH_TEST_SEEDS ?? 0);

export function seeds(usualCount: number) {
  return Array.from({ length: ASKED || usualCount }, (_, index) => index + 1);
}

export function report(line: string) {
  if (ASKED) console.log(`\n${line}`);
}
