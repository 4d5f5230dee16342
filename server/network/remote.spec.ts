import { startFakeService } from '../testing/fake-service.js';
import { checkedUrl, isPublicAddress } from './address-rule.js';
import { Remote } from './remote.js';

describe('The address rule', () => {
  it('passes public addresses only', () => {
    const others = `127.0.0.1 127.9.9.9 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.0.7 100.64.0.1 224.0.0.1 255.255.255.255
      198.18.0.1 :: ::1 fe80::1 fd00::1 ff02::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::a00:1 64:ff9b::a00:1 2002:a00:1:: nonsense`;
    expect(others.split(/\s+/).filter(isPublicAddress)).toEqual([]);
    expect(
      ['93.184.216.34', '172.32.0.1', '2a00:1450::1', '::ffff:93.184.216.34'].every(isPublicAddress),
    ).toBeTrue();
  });

  it('tells from the URL what it can, however the address is spelt', () => {
    const local = [
      'http://example.org',
      'https://localhost',
      'https://a.localhost.',
      'https://0x7f.1',
      'https://2130706433',
      'https://[::1]',
    ];
    for (const url of local) {
      expect(() => checkedUrl(url, false, 'url'))
        .withContext(url)
        .toThrowError(/CASH_ALLOW_LOCAL_LINKS/);
      expect(checkedUrl(url, true, 'url')).toBeInstanceOf(URL);
    }
    for (const url of ['file:///etc/hosts', 'example.org', ''])
      expect(() => checkedUrl(url, true, 'url')).toThrowError(/https:/);
  });
});

describe('Remote', () => {
  const local = new Remote({ allowsLocal: true });

  it('refuses a name that resolves to a local address, before it connects', async () => {
    const fake = await startFakeService((_, response) => response.end());
    const lookup = (_name, _options, done) => setImmediate(done, null, [{ address: '127.0.0.1', family: 4 }]);
    await expectAsync(
      new Remote({ lookup }).download({ url: `https://bridge.test:${fake.port}` }),
    ).toBeRejectedWithError(/not a public/);
    await new Remote({ lookup, allowsLocal: true }).download({
      url: `http://bridge.test:${fake.port}/allowed`,
    });
    expect(fake.requests).toEqual(['/allowed']);
  });

  it('follows no redirect', async () => {
    const fake = await startFakeService((_, response) =>
      response.writeHead(302, { Location: '/next' }).end(),
    );
    await expectAsync(local.download({ url: fake.url })).toBeRejectedWithError(/error 302/);
    expect(fake.requests).toEqual(['/']);
  });

  it('gives up on an answer that is too large, or breaks off', async () => {
    const large = await startFakeService((_, response) => response.end(Buffer.alloc(21 * 2 ** 20)));
    await expectAsync(local.download({ url: large.url })).toBeRejectedWithError(/larger than/);
    const cut = await startFakeService((_, response) => response.write('x', () => response.destroy()));
    await expectAsync(local.download({ url: cut.url })).toBeRejectedWithError(/broke off/);
  });
});
