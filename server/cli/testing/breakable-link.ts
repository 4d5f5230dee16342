import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { afterSpec } from '../../testing/scratch-book.js';

/**
 * A loopback proxy in front of a spec's own database. Cutting it fakes an outage without
 * stopping the server.
 */
export async function breakableLink(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let isUp = true;
  let fatalText: string | undefined;

  const cut = () => {
    isUp = false;
    for (const socket of sockets) socket.destroy();
  };
  const proxy = createServer((client) => {
    if (!isUp) return void client.destroy();
    const server = connect(Number(target.port || 3306), target.hostname);
    for (const socket of [client, server]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined).on('close', () => [client, server].forEach((end) => end.destroy()));
    }
    server.pipe(client);
    client.on('data', (bytes) => (fatalText && bytes.includes(fatalText) ? cut() : server.write(bytes)));
  });
  await once(proxy.listen({ port: 0, host: '127.0.0.1', exclusive: true }), 'listening');
  afterSpec(() => {
    cut();
    proxy.close();
  });

  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  return {
    url: url.href,
    cut,
    /** Cuts the link at the first statement that contains this text, without passing the statement on. */
    cutAt: (text: string) => (fatalText = text),
    mend() {
      [isUp, fatalText] = [true, undefined];
    },
  };
}
