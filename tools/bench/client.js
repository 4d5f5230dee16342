import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { BANKS, POTS } from './rows.js';

/** A thin client with kept-alive connections, so that little of a figure is the client's own. */
export class Client {
  #agent = new Agent({ keepAlive: true });

  /** @param {string} url */
  constructor(url) {
    this.url = url;
  }

  /**
   * @param {string} path below /api
   * @param {object} [body]
   * @param {string} [method]
   * @returns {Promise<import('node:http').IncomingMessage>}
   */
  async open(path, body, method = body ? 'POST' : 'GET') {
    const sent = request(`${this.url}/api${path}`, {
      method,
      agent: this.#agent,
      headers: { 'Content-Type': 'application/json' },
    });
    const [response] = await once(sent.end(JSON.stringify(body)), 'response');
    if (response.statusCode >= 300)
      throw new Error(`${method} ${path}: ${(await response.toArray()).join('')}`);
    return response;
  }

  /**
   * @param {string} path
   * @param {object} [body]
   * @param {string} [method]
   * @returns {Promise<any>} the answer
   */
  async call(path, body, method) {
    const response = await this.open(path, body, method);
    return JSON.parse(Buffer.concat(await response.toArray()).toString());
  }

  /** @returns {Promise<void>} */
  async addAccounts() {
    for (let bank = 0; bank < BANKS; bank += 1) await this.call('/real-accounts', { name: `Bank ${bank}` });
    for (let pot = 0; pot < POTS; pot += 1) await this.call('/accounts', { name: `Pot ${pot}` });
  }

  /** @returns {void} */
  close() {
    this.#agent.destroy();
  }
}

/**
 * In a new book, the banks' accounts get the first ids and the pots the next.
 * @param {import('./rows.js').Row} row
 * @returns {object} the body that records it
 */
export function transactionOf({ kind, bank, pot, ...fields }) {
  const [bankId, potId] = [1 + bank, 1 + BANKS + pot];
  const accounts = {
    expense: { sourceId: potId, realAccountId: bankId },
    income: { targetId: bankId },
    fund: { sourceId: bankId, targetId: potId },
    shift: { sourceId: potId, targetId: 1 + BANKS + ((pot + 1) % POTS), realAccountId: bankId },
    withdraw: { sourceId: potId, targetId: bankId },
    transfer: { sourceId: bankId, targetId: 1 + ((bank + 1) % BANKS) },
  };
  return { ...fields, ...accounts[kind] };
}
