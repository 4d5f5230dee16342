export const MAX_AMOUNT = 10 ** 13;
export const MAX_BALANCE = 10 ** 15;
export const MIN_DATE = '1900-01-01';
export const MAX_DATE = '2199-12-31';
export const MAX_NAME_LENGTH = 100;
export const MAX_PAYEE_LENGTH = 200;
export const MAX_DESCRIPTION_LENGTH = 2000;
export const MAX_ACCOUNTS = 2000;
export const MAX_RULES = 2000;
export const MAX_BATCH_SIZE = 10_000;
export const MAX_PAGE_SIZE = 500;
export const MAX_JSON_BYTES = 10 * 1024 * 1024;
/** Of a file with more rows than fit a request, this many of each statement are shown. */
export const SAMPLE_ROW_COUNT = 1000;
export const MAX_STATEMENT_BYTES = 50 * 1024 * 1024;
export const MAX_BOOK_FILE_BYTES = 200 * 1024 * 1024;
export const MAX_ATTACHMENT_BYTES = 25 * 1024 * 1024;
export const MIN_PASSWORD_LENGTH = 8;
/** An `Idempotency-Key` that starts with this holds for all users, since another may sign in on a device before it repeats a request. */
export const SHARED_KEY_PREFIX = 'device:';
