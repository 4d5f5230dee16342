import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { SESSION_MS } from './sessions.js';

export const SESSION_COOKIE = 'cash_session';

export function readSessionCookie(request: Request): string | undefined {
  return parse(request.headers.cookie ?? '')[SESSION_COOKIE];
}

export function setSessionCookie(response: Response, secret: string): void {
  response.cookie(SESSION_COOKIE, secret, { ...optionsFor(response), maxAge: SESSION_MS });
}

export function clearSessionCookie(response: Response): void {
  response.clearCookie(SESSION_COOKIE, optionsFor(response));
}

// `secure` follows the app's setting and not a request header, which a proxy may not be set up to send.
function optionsFor({ app }: Response): CookieOptions {
  return { httpOnly: true, sameSite: 'strict', secure: app.enabled('behind https') };
}
