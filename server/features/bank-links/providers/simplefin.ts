import { unescape } from 'node:querystring';
import { addDays, dateIn, earlier, type IsoDate } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { LinkFault, type Provider, type ProviderCall, type WantedRows } from './provider.js';
import { parsedReply } from './replies.js';
import { readSimpleFinReplies, type SimpleFinReply, simpleFinReplySchema } from './simplefin-reply.js';

/** The Bridge warns of a request for more than 45 days. */
const WINDOW_DAYS = 44;

export interface SimpleFinSecret {
  /** With the user name and password in it. */
  readonly accessUrl: string;
}

export const simpleFin: Provider<SimpleFinSecret> = {
  title: 'SimpleFIN',

  async connect(access, { remote }): Promise<SimpleFinSecret> {
    const token = 'setupToken' in access ? access.setupToken.replace(/\s/g, '') : '';
    const claimUrl = Buffer.from(token, 'base64').toString();
    if (!/^[\w+/-]+=*$/.test(token) || !/^https?:\/\/\S+$/.test(claimUrl.trim()))
      throw Refusal.ofField('invalid_field', 'setupToken', msg('link.badToken'));
    remote.checkUrl(claimUrl.trim(), 'setupToken');

    const { host, status, body } = await remote.send({
      url: claimUrl.trim(),
      method: 'POST',
      headers: { 'Content-Length': '0' },
    });
    if (status === 403) throw Refusal.ofField('invalid_field', 'setupToken', msg('link.tokenUsed'));
    if (status !== 200) throw new Refusal('service_failed', msg('remote.status', { host, status }));
    const accessUrl = String(body).trim();
    if (!/^https?:\/\/\S{1,2000}$/.test(accessUrl))
      throw new Refusal('service_failed', msg('remote.nonsense', { host }));
    remote.checkUrl(accessUrl, 'setupToken');
    return { accessUrl };
  },

  costOf: (wanted, call) => queriesFor(wanted, call).length,

  async read({ accessUrl }, wanted, call) {
    const url = new URL(accessUrl);
    const [user, password] = [unescape(url.username), unescape(url.password)];
    const credentials = Buffer.from(`${user}:${password}`).toString('base64');
    const replies: SimpleFinReply[] = [];
    for (const query of queriesFor(wanted, call)) {
      const answer = await call.remote.send({
        url: `${url.origin}${url.pathname.replace(/\/$/, '')}/accounts?version=2&${query}`,
        headers: { Authorization: `Basic ${credentials}`, Accept: 'application/json' },
        signal: call.signal,
      });
      const { host, status } = answer;
      if (status === 402) throw new LinkFault('unpaid', msg('link.unpaid'));
      if (status === 401 || status === 403)
        throw new LinkFault('link_again', msg('link.revoked', { name: host }));
      if (status !== 200) throw new Refusal('service_failed', msg('remote.status', { host, status }));
      replies.push(parsedReply(simpleFinReplySchema, answer));
    }
    return readSimpleFinReplies(replies, call, [
      credentials,
      password,
      url.password,
      user.length > 8 ? user : '',
    ]);
  },
};

/** One query for each window, earliest first. The last has no end. Without `pending`, only booked rows come. */
function queriesFor({ from }: WantedRows, { now, timeZone }: ProviderCall): string[] {
  if (from.size === 0) return ['balances-only=1'];
  const today = dateIn(timeZone, now);
  const secondsOf = (date: IsoDate): number => Date.parse(date) / 1000;
  const queries: string[] = [];
  for (
    let start = [...from.values()].reduce(earlier, today);
    start <= today;
    start = addDays(start, WINDOW_DAYS)
  ) {
    const end = addDays(start, WINDOW_DAYS);
    queries.push(`start-date=${secondsOf(start)}${end > today ? '' : `&end-date=${secondsOf(end)}`}`);
  }
  return queries;
}
