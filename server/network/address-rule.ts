// cash calls addresses that users or third parties name. It must not become a way into the network that it runs in.
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';

/** Whether an IP address is one of the open internet: no loopback, private, link-local or otherwise special one. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  // Of IPv6, only this block is given out. What lies beside it may stand for an IPv4 address.
  return (
    parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3')))
  );
}

/** Refuses what can be told from the URL alone. A host name is checked when it is resolved. */
export function checkedUrl(text: string, allowsLocal: boolean, field: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['https:', 'http:'].includes(url.protocol))
    throw Refusal.ofField('invalid_field', field, msg('remote.address'));
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  const isLocal = isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost$/.test(host);
  if (!allowsLocal && (isLocal || url.protocol !== 'https:')) throw notPublic(url, field);
  return url;
}

export function notPublic({ host }: URL, field: string): Refusal {
  return Refusal.ofField('invalid_field', field, msg('remote.local', { host }));
}
