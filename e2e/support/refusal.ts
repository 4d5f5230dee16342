/** An answer for `route.fulfill`. */
export const REFUSAL = {
  status: 409,
  json: { title: 'Conflict', status: 409, code: 'account_archived', detail: 'That account is archived.' },
};
