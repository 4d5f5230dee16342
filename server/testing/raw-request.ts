import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** For what `fetch` will not send, such as another Host or a broken body. */
export async function rawRequest(url: string, { method = 'GET', headers = {}, body = '' } = {}) {
  const sent = request(url, { method, headers }).end(body);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
