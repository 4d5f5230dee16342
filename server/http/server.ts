import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface RunningServer {
  readonly url: string;
  /** Takes no more requests, and resolves once those under way are answered. */
  stop(): Promise<void>;
}

const STOP_GRACE_MS = 30_000;
// Longer than proxies keep an idle connection, so that cash never closes one that a proxy is about to use.
const KEEP_ALIVE_MS = 65_000;

export async function listen(app: RequestListener, host: string, port: number): Promise<RunningServer> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, app);
  // A connection that is kept alive would otherwise hold a stopping server until it times out.
  server.on('request', (_request, response) => {
    response.on('close', () => {
      if (!server.listening) server.closeIdleConnections();
    });
  });
  try {
    // Workers of a cluster, such as those that run the specs, would otherwise all share one free port.
    await once(server.listen({ port, host, exclusive: true }), 'listening');
  } catch (error) {
    throw new Error(explainFailureToListen(error as NodeJS.ErrnoException, host, port), { cause: error });
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      const deadline = setTimeout(() => server.closeAllConnections(), STOP_GRACE_MS);
      await once(server.close(), 'close');
      clearTimeout(deadline);
    },
  };
}

function explainFailureToListen({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is taken; stop the program that uses it, or choose another with --port.`;
  if (code === 'EACCES') return `cash is not allowed to use port ${port}; choose another with --port.`;
  return `cash cannot listen on ${host}; give an address of this computer with --host.`;
}
