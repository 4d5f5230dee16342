import { z } from 'zod';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import {
  credentialsSchema,
  issuedTokenSchema,
  newTokenSchema,
  newUserSchema,
  passwordChangeSchema,
  sessionSchema,
  tokenSchema,
  userSchema,
} from '../../contract/users.js';
import { type Caller, readRoute, type Route, route } from '../../routing/route.js';
import { clearSessionCookie, readSessionCookie, setSessionCookie } from './session-cookie.js';
import { checkCredentials, endSession, startSession, wrongCredentials } from './sessions.js';
import { issueToken, listTokens, revokeToken } from './tokens.js';
import { addUser, listUsers, presentUser, removeUser, setPassword } from './users.js';

export const userRoutes: readonly Route[] = [
  route(
    {
      method: 'post',
      path: '/session',
      summary: 'Sign in',
      body: credentialsSchema,
      answer: sessionSchema,
      status: 201,
      isPublic: true,
    },
    async ({ database, body, http }) => {
      const user = await checkCredentials(database, body, http.request.ip ?? 'unknown');
      if (!user) throw wrongCredentials();
      setSessionCookie(http.response, await startSession(database, user));
      return { user: presentUser(user) };
    },
  ),
  route(
    { method: 'get', path: '/session', summary: 'Who is signed in', answer: sessionSchema },
    ({ caller }) => ({
      user: caller && { id: caller.userId, name: caller.name },
    }),
  ),
  route(
    { method: 'delete', path: '/session', summary: 'Sign out', needsSession: true },
    async ({ database, http }) => {
      await endSession(database, readSessionCookie(http.request) ?? '');
      clearSessionCookie(http.response);
    },
  ),
  route(
    {
      method: 'put',
      path: '/session/password',
      summary: "Change one's password, which ends all other sessions",
      body: passwordChangeSchema,
      needsSession: true,
    },
    async ({ database, caller, body, http }) => {
      const credentials = { name: signedIn(caller).name, password: body.currentPassword };
      const user = await checkCredentials(database, credentials, http.request.ip ?? 'unknown');
      if (!user) throw Refusal.ofField('invalid_field', 'currentPassword', msg('user.wrongCurrentPassword'));
      setSessionCookie(
        http.response,
        await startSession(database, await setPassword(database, user, body.password)),
      );
    },
  ),
  readRoute(
    { method: 'get', path: '/users', summary: "The household's users", answer: z.array(userSchema) },
    listUsers,
  ),
  route(
    {
      method: 'post',
      path: '/users',
      summary: 'Add a user. The first one switches sign-in on, and is signed in',
      body: newUserSchema,
      answer: userSchema,
      status: 201,
      needsSession: true,
    },
    async ({ database, caller, body, http }) => {
      const user = await addUser(database, body, { mustBeFirst: !caller });
      if (!caller) setSessionCookie(http.response, await startSession(database, user));
      return presentUser(user);
    },
  ),
  route(
    {
      method: 'delete',
      path: '/users/:id',
      summary: 'Remove a user, with their sessions and tokens',
      needsSession: true,
    },
    ({ database, params }) => removeUser(database, params.id),
  ),
  route(
    {
      method: 'get',
      path: '/tokens',
      summary: "The caller's API tokens",
      answer: z.array(tokenSchema),
      needsSession: true,
    },
    ({ database, caller }) => (caller ? database.read((db) => listTokens(db, caller.userId)) : []),
  ),
  route(
    {
      method: 'post',
      path: '/tokens',
      summary: 'Make an API token',
      body: newTokenSchema,
      answer: issuedTokenSchema,
      status: 201,
      needsSession: true,
    },
    ({ database, caller, body }) => issueToken(database, signedIn(caller).userId, body),
  ),
  route(
    { method: 'delete', path: '/tokens/:id', summary: 'Revoke an API token', needsSession: true },
    ({ database, caller, params }) => revokeToken(database, signedIn(caller).userId, params.id),
  ),
];

function signedIn(caller: Caller | null): Caller {
  if (caller) return caller;
  throw new Refusal('forbidden', msg('user.none'));
}
