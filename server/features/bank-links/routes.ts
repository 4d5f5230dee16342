import type { Request } from 'express';
import { z } from 'zod';
import {
  accountChoicesSchema,
  bankLinkSchema,
  bankListSchema,
  bankSearchSchema,
  consentEndSchema,
  consentRequestSchema,
  consentStartSchema,
  fetchResultSchema,
  linkAccessSchema,
} from '../../contract/bank-links.js';
import { type Route, route } from '../../routing/route.js';
import { attachAccounts } from './attach.js';
import { connect, unlink } from './connect.js';
import { endConsent, readBankNames, startConsent } from './consent.js';
import { fetchLink } from './fetch-link.js';
import { listLinks, readLink } from './present-link.js';
import type { ProviderCall } from './providers/provider.js';

// Each route that uses a secret counts as a write, so that a read-only token cannot call it.

export const bankLinkRoutes: readonly Route[] = [
  route(
    {
      method: 'get',
      path: '/bank-links',
      summary: 'List the bank links, with their problems',
      answer: z.array(bankLinkSchema),
    },
    listLinks,
  ),

  route(
    {
      method: 'post',
      path: '/bank-links',
      summary: 'Link to a provider',
      body: linkAccessSchema,
      answer: bankLinkSchema,
      status: 201,
    },
    async (call) => readLink(call, await connect(call, call.body)),
  ),

  route(
    {
      method: 'post',
      path: '/bank-links/consent',
      summary: 'Finish signing in to a bank through Enable Banking',
      body: consentEndSchema,
      answer: bankLinkSchema,
    },
    async (call) => readLink(call, await endConsent(call, call.body.address, userOf(call.http.request))),
  ),

  route(
    {
      method: 'put',
      path: '/bank-links/:id/access',
      summary: 'Link again, and keep the attached accounts',
      body: linkAccessSchema,
      answer: bankLinkSchema,
    },
    async (call) => readLink(call, await connect(call, call.body, call.params.id)),
  ),

  route(
    {
      method: 'patch',
      path: '/bank-links/:id',
      summary: "Attach the bank's accounts to real accounts",
      body: accountChoicesSchema,
      answer: bankLinkSchema,
    },
    async (call) => {
      await call.write((write) => attachAccounts(write, call.params.id, call.body));
      return readLink(call, call.params.id);
    },
  ),

  route(
    { method: 'delete', path: '/bank-links/:id', summary: 'Unlink, and keep what has been fetched' },
    (call) => unlink(call, call.params.id),
  ),

  route(
    {
      method: 'post',
      path: '/bank-links/:id/fetch',
      summary: 'Fetch and import now',
      answer: fetchResultSchema,
    },
    (call) => fetchLink(call, call.params.id, { author: call.caller?.name, user: userOf(call.http.request) }),
  ),

  route(
    {
      method: 'post',
      path: '/bank-links/:id/banks',
      summary: 'The banks that Enable Banking has in a country',
      body: bankSearchSchema,
      answer: bankListSchema,
    },
    (call) => readBankNames(call, call.params.id, call.body.country),
  ),

  route(
    {
      method: 'post',
      path: '/bank-links/:id/consent',
      summary: 'Begin signing in to a bank through Enable Banking',
      body: consentRequestSchema,
      answer: consentStartSchema,
    },
    (call) => startConsent(call, call.params.id, call.body),
  ),
];

/** A script with a token is no user who is present. */
function userOf({ ip, headers }: Request): ProviderCall['user'] {
  return ip === undefined || headers.authorization !== undefined
    ? undefined
    : { address: ip.replace(/^::ffff:/, ''), headers };
}
