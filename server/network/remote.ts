import { lookup } from 'node:dns';
import { once } from 'node:events';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import { checkedUrl, isPublicAddress, notPublic } from './address-rule.js';

export interface RemoteOptions {
  /** Lets an address be loopback or private, and plain HTTP. */
  readonly allowsLocal?: boolean;
  /** For a whole request, with its answer. */
  readonly timeoutMs?: number;
  /** Resolves host names. Specs pass their own. */
  readonly lookup?: LookupFunction;
}

export interface RemoteRequest {
  readonly url: string;
  readonly method?: 'GET' | 'POST' | 'DELETE';
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly signal?: AbortSignal;
}

export interface RemoteAnswer {
  readonly host: string;
  readonly status: number;
  readonly body: Buffer;
}

const MAX_ANSWER_BYTES = 20 * 1024 * 1024;

/** The one way in which cash calls another server: bounded in time and size, and with no redirect followed. */
export class Remote {
  constructor(private readonly options: RemoteOptions = {}) {}

  checkUrl(text: string, field = 'url'): URL {
    return checkedUrl(text, this.options.allowsLocal ?? false, field);
  }

  /** The body of a successful answer. */
  async download(request: RemoteRequest): Promise<Buffer> {
    const { host, status, body } = await this.send(request);
    if (status !== 200) throw new Refusal('service_failed', msg('remote.status', { host, status }));
    return body;
  }

  async send({ url: address, method = 'GET', headers, body, signal }: RemoteRequest): Promise<RemoteAnswer> {
    const { timeoutMs = 30_000 } = this.options;
    const url = this.checkUrl(address);
    const { host } = url;
    const deadline = AbortSignal.timeout(timeoutMs);
    // Without an agent no connection is reused, so each one passes through the lookup.
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
      method,
      headers: { 'User-Agent': 'cash', ...headers },
      agent: false,
      lookup: this.lookupFor(url),
      signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
    });
    let response: IncomingMessage | undefined;
    try {
      [response] = (await once(request.end(body), 'response')) as [IncomingMessage];
      // From here on, a failure also shows in the response.
      request.on('error', () => undefined);
      return { host, status: response.statusCode ?? 0, body: await readBounded(response, host) };
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const { code = 'no connection' } = error as NodeJS.ErrnoException;
      if (deadline.aborted)
        throw new Refusal(
          'service_failed',
          msg('remote.slow', { host, seconds: Math.ceil(timeoutMs / 1000) }),
        );
      throw new Refusal(
        'service_failed',
        response ? msg('remote.brokeOff', { host }) : msg('remote.unreachable', { host, code }),
      );
    }
  }

  /** Checks the very addresses that are connected to, since a name can resolve to others a moment later. */
  private lookupFor(url: URL): LookupFunction {
    const { allowsLocal = false, lookup: resolve = lookup } = this.options;
    return (hostname, options, done) => {
      resolve(hostname, options, (error, found, family) => {
        const addresses = error
          ? []
          : typeof found === 'string'
            ? [found]
            : found.map(({ address }) => address);
        done(allowsLocal || addresses.every(isPublicAddress) ? error : notPublic(url, 'url'), found, family);
      });
    };
  }
}

async function readBounded(response: IncomingMessage, host: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new Refusal('service_failed', msg('remote.tooLarge', { host }));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
