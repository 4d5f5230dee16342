import { sumOf } from '../../../contract/statistics.js';
import { startFakeService } from '../../../testing/fake-service.js';
import { startTestServer, type TestServer } from '../../../testing/test-server.js';
import { counts } from '../../imports/testing/statements.js';
import { APPLICATION, FakeEnableBanking } from './fake-enable-banking.js';
import { type FakeAccount, FakeSimpleFin, noonOf } from './fake-simplefin.js';

const LOCAL = { allowsLocal: true, timeoutMs: 5000 };

function toolsFor(server: TestServer, id: number) {
  const { api, clock } = server;
  const path = `/bank-links/${id}`;
  const link = async () => (await api.get('/bank-links')).find((each) => each.id === id);
  return {
    path,
    link,
    /** Such as '2 added, 0 matched, 1 skipped', and then each problem's code. */
    fetch: async () => {
      const result = await api.post(`${path}/fetch`);
      return [counts(result), ...result.problems.map(({ code }) => code)].join(', ');
    },
    problems: async () => (await link()).problems.map(({ code }) => code),
    passDays: (days: number) => (clock.now = new Date(clock.now.getTime() + days * 86_400_000)),
  };
}

/** A row from a line such as '03-01 -4.50 Bakery @17'. */
export function postedRow(line: string, more: object = {}) {
  const [, day, amount, description, id] = /^(\S+) (\S+) (.*) @(\S+)$/.exec(line)!;
  return { id, posted: noonOf(`2026-${day}`), amount, description, ...more };
}

export async function startBridge(options: object = {}) {
  const server = await startTestServer({ remoteOptions: LOCAL, ...options });
  await server.api.patch('/book', { timeZone: 'UTC' });
  const bridge = new FakeSimpleFin(() => server.clock.now);
  const service = await startFakeService(bridge.listener);
  const access = () => ({ provider: 'simplefin', setupToken: bridge.newToken(service.url) });
  return { ...server, server, bridge, service, access };
}

/** On 15 March 2026: Checking, which opened with 100.00, attached to the bridge's account A1. */
export async function linkSimpleFin(lines: string[] = [], options: object = {}) {
  const started = await startBridge(options);
  const { api, bridge, access } = started;
  const account: Required<Pick<FakeAccount, 'transactions'>> & FakeAccount = {
    id: 'A1',
    name: 'Everyday',
    transactions: lines.map((line) => postedRow(line)),
    get balance() {
      return (
        100 + sumOf(this.transactions.map(({ amount, pending }) => (pending ? 0 : Number(amount) || 0)))
      ).toFixed(2);
    },
  };
  bridge.accounts = [account];
  const checking = await api.addBank('Checking', 100_00);
  const { id } = await api.post('/bank-links', access());
  await api.patch(`/bank-links/${id}`, { accounts: [{ key: 'A1', realAccountId: checking.realId }] });
  return { ...started, ...toolsFor(started.server, id), account, checking };
}

export async function startEnableBanking() {
  const clock = { now: () => new Date() };
  const bank = new FakeEnableBanking(() => clock.now());
  const service = await startFakeService(bank.listener);
  const server = await startTestServer({ remoteOptions: LOCAL, enableBankingUrl: service.url });
  clock.now = () => server.clock.now;
  return { ...server, server, bank };
}

/** The same through Enable Banking, with the bank's rows as given. */
export async function linkEnableBanking(transactions: object[] = [], requiredHeaders: string[] = []) {
  const started = await startEnableBanking();
  const { api, bank } = started;
  const [account] = bank.accounts;
  Object.assign(account, { transactions, balances: {} });
  bank.requiredHeaders = requiredHeaders;
  const checking = await api.addBank('Checking', 100_00);
  const { id } = await api.post('/bank-links', { provider: 'enableBanking', ...APPLICATION });
  const signIn = async (request = {}) => {
    await api.post(`/bank-links/${id}/consent`, request);
    return api.post('/bank-links/consent', { address: bank.returnAddress });
  };
  const { accounts } = await signIn({ bank: { name: 'Linden Bank', country: 'DE' } });
  await api.patch(`/bank-links/${id}`, {
    accounts: [{ key: accounts[0].key, realAccountId: checking.realId }],
  });
  return { ...started, ...toolsFor(started.server, id), id, account, checking, signIn };
}
