/** A number with no rounding error. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export type ExpressionToken = Fraction | string;

/** Its message is meant for the person who typed the calculation. */
export class CalculationError extends Error {}

const UNFINISHED = 'Finish the calculation, as in 12.50+3*4.';

function apply(a: Fraction, operator: string, b: Fraction): Fraction {
  const denominator = a.denominator * b.denominator;
  switch (operator) {
    case '+':
      return { numerator: a.numerator * b.denominator + b.numerator * a.denominator, denominator };
    case '-':
      return { numerator: a.numerator * b.denominator - b.numerator * a.denominator, denominator };
    case '*':
      return { numerator: a.numerator * b.numerator, denominator };
    default:
      if (b.numerator === 0n) throw new CalculationError('Nothing can be divided by zero.');
      return { numerator: a.numerator * b.denominator, denominator: a.denominator * b.numerator };
  }
}

/** Works out numbers joined by `+ - * /` and brackets, in the usual order. */
export function calculate(tokens: readonly ExpressionToken[]): Fraction {
  let position = 0;

  function take(...symbols: string[]): string | undefined {
    const symbol = symbols.find((candidate) => candidate === tokens[position]);
    if (symbol) position++;
    return symbol;
  }

  function chain(operand: () => Fraction, ...operators: string[]): Fraction {
    let result = operand();
    for (let operator = take(...operators); operator; operator = take(...operators)) {
      result = apply(result, operator, operand());
    }
    return result;
  }

  function sum(): Fraction {
    return chain(() => chain(factor, '*', '/'), '+', '-');
  }

  function factor(): Fraction {
    const sign = take('+', '-');
    if (sign) return apply({ numerator: 0n, denominator: 1n }, sign, factor());
    if (take('(')) {
      const inner = sum();
      if (!take(')')) throw new CalculationError('Close the bracket.');
      return inner;
    }
    const token = tokens[position++];
    if (typeof token !== 'object') throw new CalculationError(UNFINISHED);
    return token;
  }

  const result = sum();
  if (position < tokens.length) throw new CalculationError(UNFINISHED);
  return result;
}
