import { type DestinationStream, type Logger, pino } from 'pino';
import { driverErrorOf } from '../database/failures.js';
import { InvariantBreach } from '../ledger/invariant.js';

export function createLog(destination: DestinationStream = process.stderr): Logger {
  return pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime }, destination);
}

/** An error's kind and place. The message is left out, since database messages quote names and amounts. */
export function describeForLog(error: unknown): object {
  if (!(error instanceof Error)) return { error: typeof error };
  return {
    error: error.name,
    code: driverErrorOf(error.cause ?? error).code,
    breach: error instanceof InvariantBreach ? error.message : undefined,
    stack: error.stack?.replace(error.message, '').match(/(?<=^ {4}at ).+/gm),
  };
}
