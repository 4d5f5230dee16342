import type { ApiClient } from '../../../testing/api-client.js';

export async function download(api: ApiClient, path: string) {
  const response = await fetch(`${api.url}/api${path}`, { headers: api.headers });
  if (!response.ok) throw new Error(`GET ${path} was refused: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

export async function exported(api: ApiClient, query = 'format=json') {
  return (await download(api, `/export?${query}`)).toString();
}

/** A JSON export as somebody would edit it on purpose: changed, and with the checksum set to null. */
export function edited(json: string, edit: (book: any) => unknown) {
  const { checksum, ...book } = JSON.parse(json);
  edit(book);
  return Buffer.from(JSON.stringify({ ...book, checksum: null }));
}
