import { isIP } from 'node:net';
import { hostname as computerName } from 'node:os';
import type { RequestHandler } from 'express';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';

/** How people reach this server. */
export interface Site {
  /** The address that it listens on. */
  readonly host: string;
  /** The address in the browser, if users come through a proxy or a DNS name. */
  readonly publicUrl?: URL;
}

export function isExposed({ host, publicUrl }: Site): boolean {
  return publicUrl !== undefined || !isLoopback(host);
}

/** Keeps other web sites out: a foreign Host is DNS rebinding, and a foreign Origin is a forged request. */
export function refuseForeignSites(site: Site): RequestHandler {
  return (request, _response, next) => {
    const { host = '', origin } = request.headers;
    if (!isOwnName(site, host.replace(/:\d+$/, '').toLowerCase())) {
      throw new Refusal('forbidden', msg('server.foreignHost'));
    }
    if (origin !== undefined && origin !== `http://${host}` && origin !== site.publicUrl?.origin) {
      throw new Refusal('forbidden', msg('server.foreignOrigin'));
    }
    next();
  };
}

function isOwnName({ host, publicUrl }: Site, name: string): boolean {
  if (isLoopback(name) || name === publicUrl?.hostname) return true;
  if (isLoopback(host)) return false;
  // An IP address or this computer's own name is safe, since no attacker can rebind it through DNS.
  const own = [host, computerName(), `${computerName()}.local`].map((candidate) => candidate.toLowerCase());
  return isIP(name.replace(/^\[|\]$/g, '')) !== 0 || own.includes(name);
}

function isLoopback(name: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(name);
}
