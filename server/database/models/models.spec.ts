import { Op } from 'sequelize';
import { MAX_BALANCE } from '../../contract/limits.js';
import { startTestServer } from '../../testing/test-server.js';
import { AccountModel } from './account.js';
import { BOOK_MODELS, USER_MODELS } from './index.js';
import { MigrationModel } from './migration.js';
import { defaultsOf, referencedTable } from './model-class.js';
import { RealAccountModel } from './real-account.js';
import { RuleModel } from './rule.js';

const MODELS = [...BOOK_MODELS, ...USER_MODELS, MigrationModel];

describe('The models', () => {
  it('have the tables, columns and defaults that the migrations make', async () => {
    const { database } = await startTestServer();
    await database.read(async ({ orm, transaction }) => {
      const queryInterface = orm.sequelize.getQueryInterface();
      expect(await queryInterface.showAllTables({ transaction })).toEqual(
        jasmine.arrayWithExactContents(MODELS.map(({ tableName }) => tableName)),
      );
      const outline = (columns) =>
        Object.entries(columns)
          .map(
            ([name, c]) => `${name} ${c.primaryKey ? 'key' : c.allowNull} ${Number(c.defaultValue ?? NaN)}`,
          )
          .sort();
      for (const { tableName, columns } of MODELS) {
        expect(outline(await queryInterface.describeTable(tableName, { transaction })))
          .withContext(tableName)
          .toEqual(outline(columns));
      }
    });
  });

  it('declare an association for each foreign key', async () => {
    const { database } = await startTestServer();
    const { models } = await database.read(async ({ orm }) => orm);
    for (const model of MODELS) {
      const foreignKeys = Object.entries(model.columns).flatMap(([name, definition]) =>
        referencedTable(definition) ? `${name} ${referencedTable(definition)}` : [],
      );
      const associated = Object.values(models.get(model).associations).map(
        ({ foreignKey, target }) => `${foreignKey} ${target.tableName}`,
      );
      expect(associated).withContext(model.tableName).toEqual(jasmine.arrayContaining(foreignKeys));
    }
  });

  it('store, find and update text that SQL or Sequelize could take for syntax', async () => {
    const { database } = await startTestServer();
    const texts = ['$1', '$$', '$5 off', '?', ':x', '%', '_', `it's "so"`, 'back\\slash\\', '💶'];
    await database.withBookLock(async (db) => {
      const blank = { ...defaultsOf(RuleModel), refund: false };
      for (const [index, text] of texts.entries()) {
        await db.create(RuleModel, { ...blank, id: index + 1, text, tags: [] });
        await db.update(RuleModel, index + 1, { payee: text, tags: [text], refund: true });
      }
      for (const [index, text] of texts.entries()) {
        expect(await db.findAll(RuleModel, { where: { text } })).toEqual([
          { ...blank, id: index + 1, text, payee: text, tags: [text], refund: true },
        ]);
        await db.destroy(RuleModel, { where: { payee: { [Op.in]: [text] } } });
        expect(await db.count(RuleModel)).toBe(texts.length - index - 1);
      }
    });
  });

  it('keep the largest balance exact, and bring an associated row along', async () => {
    const { api, database } = await startTestServer();
    const bank = await api.addBank('Checking');
    await database.withBookLock((db) =>
      db.update(RealAccountModel, bank.realId, { balance: MAX_BALANCE - 1 }),
    );
    const account = await database.read((db) => db.findOne(AccountModel, { include: 'realAccount' }));
    expect([account.archived, account.realAccount.balance]).toEqual([false, MAX_BALANCE - 1]);
  });
});
