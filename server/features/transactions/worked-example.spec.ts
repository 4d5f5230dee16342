import { startTestServer } from '../../testing/test-server.js';

describe('The worked example of docs/ledger.md', () => {
  it('gives each line its case, bank movements, holdings and real balances', async () => {
    const { api } = await startTestServer();
    const checking = await api.addBank('Checking', 1000);
    const savings = await api.addBank('Savings', 500);
    const holiday = await api.addPot('Holiday');
    const bike = await api.addPot('Bike');
    const transferred = (amount) => [
      { realAccountId: checking.realId, amount: -amount },
      { realAccountId: savings.realId, amount },
    ];

    async function expectBook(holidayHolds, bikeHolds, realBalances) {
      expect(await api.holdings(holiday)).toEqual(holidayHolds);
      expect(await api.holdings(bike)).toEqual(bikeHolds);
      expect((await api.get('/real-accounts')).map(({ balance }) => balance)).toEqual(realBalances);
      const total = realBalances[0] + realBalances[1];
      expect(await api.get('/book')).toEqual(
        jasmine.objectContaining({ realTotal: total, virtualTotal: total }),
      );
    }
    async function expectMove(moved, ledgerCase, bankMovements) {
      const transaction = await moved;
      expect([transaction.case, transaction.bankMovements]).toEqual([ledgerCase, bankMovements]);
      return transaction;
    }

    const first = await expectMove(api.move(checking, holiday, 300), 'B', []);
    await expectBook({ Checking: 300 }, {}, [1000, 500]);
    await expectMove(api.move(holiday, bike, 120), 'A', []);
    await expectBook({ Checking: 180 }, { Checking: 120 }, [1000, 500]);
    await expectMove(api.move(bike, savings, 100), 'C', transferred(100));
    await expectBook({ Checking: 180 }, { Checking: 20 }, [900, 600]);
    await expectMove(api.move(savings, holiday, 50), 'B', []);
    await expectBook({ Checking: 180, Savings: 50 }, { Checking: 20 }, [900, 600]);
    await expectMove(api.move(holiday, savings, 70), 'C', transferred(20));
    await expectBook({ Checking: 160 }, { Checking: 20 }, [880, 620]);
    await expectMove(api.move(checking, savings, 200), 'D', transferred(200));
    await expectBook({ Checking: 160 }, { Checking: 20 }, [680, 820]);
    await expectMove(api.move(null, bike, 40, { realAccountId: savings.realId }), 'E', [
      { realAccountId: savings.realId, amount: 40 },
    ]);
    await expectBook({ Checking: 160 }, { Checking: 20, Savings: 40 }, [680, 860]);

    const unclear = await api.send('POST', '/transactions', {
      date: '2026-03-01',
      description: '',
      amount: 10,
      sourceId: bike.id,
    });
    expect([unclear.status, unclear.body.code]).toEqual([422, 'real_account_required']);
    expect(unclear.body.choices.map(({ name }) => name)).toEqual(['Checking', 'Savings']);

    await expectMove(api.move(bike, holiday, 50), 'A', []);
    await expectBook({ Checking: 170, Savings: 40 }, { Checking: 10 }, [680, 860]);
    await expectMove(api.move(bike, null, 25), 'F', [{ realAccountId: checking.realId, amount: -25 }]);
    await expectBook({ Checking: 170, Savings: 40 }, { Checking: -15 }, [655, 860]);
    await api.delete(`/transactions/${first.id}`);
    await expectBook({ Checking: -130, Savings: 40 }, { Checking: -15 }, [655, 860]);
  });
});
