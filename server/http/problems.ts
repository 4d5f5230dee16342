import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { MAX_JSON_BYTES } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import { type Problem, Refusal } from '../contract/refusal.js';
import type { RefusalCode } from '../contract/refusal-codes.js';
import { explainOutage } from '../database/failures.js';
import { InvariantBreach } from '../ledger/invariant.js';
import { describeForLog } from './log.js';

const STATUS: Readonly<Record<RefusalCode, number>> = {
  malformed_request: 400,
  sign_in_required: 401,
  forbidden: 403,
  not_found: 404,
  name_taken: 409,
  real_account_taken: 409,
  holdings_elsewhere: 409,
  account_in_use: 409,
  account_not_empty: 409,
  account_archived: 409,
  book_not_empty: 409,
  stale_version: 409,
  part_of_group: 409,
  movement_confirmed: 409,
  undo_blocked: 409,
  nothing_to_undo: 409,
  too_large: 413,
  invalid_field: 422,
  no_account: 422,
  same_account: 422,
  unknown_account: 422,
  real_account_required: 422,
  real_account_mismatch: 422,
  idempotency_key_reused: 422,
  unreadable_file: 422,
  ambiguous_file: 422,
  wrong_currency: 422,
  currency_mismatch: 422,
  rate_required: 422,
  too_many_attempts: 429,
  internal_error: 500,
  service_failed: 502,
  unavailable: 503,
};

/** The one place where an error becomes a status. */
export function answerWithProblem(log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const { code, message, reason, facts } = toRefusal(explainOutage(error));
    const status = STATUS[code];
    if (status >= 500)
      log.error({ method: request.method, path: request.path, ...describeForLog(error) }, 'A request failed');
    // Cutting the connection is the only way left to say that a download is not whole.
    if (response.headersSent) return void response.destroy();
    const problem: Problem = {
      title: STATUS_CODES[status] ?? 'Error',
      status,
      code,
      detail: message,
      message: reason,
      ...facts,
    };
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.removeHeader('Content-Disposition');
    response.status(status).type('application/problem+json').json(problem);
  };
}

function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InvariantBreach) {
    return new Refusal('internal_error', msg('server.invariantBroken'));
  }
  // Express and its body parser mark the client's mistakes with a status.
  const {
    status,
    type,
    limit = MAX_JSON_BYTES,
  } = error as { status?: number; type?: string; limit?: number };
  if (status === 413) return new Refusal('too_large', msg('server.tooLarge', { limit }));
  if (type === 'entity.parse.failed') return new Refusal('malformed_request', msg('server.invalidJson'));
  if (status !== undefined && status < 500) {
    return new Refusal('malformed_request', msg('server.unreadableRequest'));
  }
  return new Refusal('internal_error', msg('server.internalError'));
}
