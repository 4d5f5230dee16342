import { z } from 'zod';
import { sumOf } from '../../../contract/statistics.js';
import { highest } from '../../statements/table/grid.js';
import { checked, damaged, parsedJson } from '../faults.js';
import { flagOrFalse, listOrEmpty, textOrEmpty } from '../loose-fields.js';

// A YNAB 4 budget is a folder with one full copy for each device, and the changes that came after those.

type Entity = Record<string, unknown>;

const deviceSchema = z.object({
  deviceGUID: z.string(),
  hasFullKnowledge: flagOrFalse,
  knowledge: textOrEmpty,
});
const metaSchema = z.object({ relativeDataFolderName: z.string() });
const diffSchema = z.object({
  items: listOrEmpty(
    z.looseObject({ entityId: z.string(), entityType: z.string(), entityVersion: z.string() }),
  ),
});
const fullSchema = z.looseObject({ fileMetaData: z.object({ currentKnowledge: textOrEmpty }) });

/** Where each type of entity is listed: in the budget itself, or in the parent that a field of it names. */
const LISTS: Readonly<Record<string, readonly [list: string, parentField?: string]>> = {
  account: ['accounts'],
  payee: ['payees'],
  masterCategory: ['masterCategories'],
  monthlyBudget: ['monthlyBudgets'],
  transaction: ['transactions'],
  scheduledTransaction: ['scheduledTransactions'],
  category: ['subCategories', 'masterCategoryId'],
  monthlyCategoryBudget: ['monthlySubCategoryBudgets', 'parentMonthlyBudgetId'],
  subTransaction: ['subTransactions', 'parentTransactionId'],
  payeeStringCondition: ['renameConditions', 'parentPayeeId'],
};

export function isYnab4Budget(json: unknown): json is Entity {
  return typeof json === 'object' && json !== null && 'masterCategories' in json && 'accounts' in json;
}

/** The budget in a zipped YNAB 4 folder, brought up to date. Undefined for any other archive. */
export function ynab4BudgetIn(files: ReadonlyMap<string, Buffer>): Entity | undefined {
  const names = [...files.keys()];
  const read = (name: string): unknown => parsedJson(files.get(name)?.toString() ?? '');
  const metaName = names.find((name) => name.endsWith('Budget.ymeta'));
  if (metaName === undefined) return undefined;

  const folder = `${metaName.replace(/Budget\.ymeta$/, '')}${checked(metaSchema, read(metaName), metaName).relativeDataFolderName}/`;
  const within = (ending: string): string[] =>
    names.filter((name) => name.startsWith(folder) && name.endsWith(ending));
  const devices = within('.ydevice')
    .map((name) => checked(deviceSchema, read(name), name))
    .filter(
      ({ hasFullKnowledge, deviceGUID }) =>
        hasFullKnowledge && files.has(`${folder}${deviceGUID}/Budget.yfull`),
    );
  const best = highest(devices, ({ knowledge }) => sumOf([...versionsOf(knowledge).values()]));
  if (!best) throw damaged('Budget.yfull');

  const budget = checked(fullSchema, read(`${folder}${best.deviceGUID}/Budget.yfull`));
  const known = versionsOf(budget.fileMetaData.currentKnowledge);
  const isNews = (knowledge: string): boolean =>
    [...versionsOf(knowledge)].some(([device, version]) => version > (known.get(device) ?? 0));
  // A change's file is named after the knowledge that it leads to, which grows with each later change.
  const endOf = (name: string): string => name.slice(name.lastIndexOf('/'));
  const rankOf = (name: string): number => sumOf([...versionsOf(endOf(name)).values()]);
  const changes = within('.ydiff')
    // Years of syncing leave empty and broken files behind, which do no harm if the full copy has their changes.
    .filter((name) => rankOf(name) === 0 || isNews(endOf(name)))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((name) => checked(diffSchema, read(name), name).items.sort(parentsFirst))
    .filter(({ entityVersion }) => isNews(entityVersion));
  applyChanges(budget, changes);
  return budget;
}

function parentsFirst(a: { entityType: string }, b: { entityType: string }): number {
  return Number(LISTS[a.entityType]?.[1] !== undefined) - Number(LISTS[b.entityType]?.[1] !== undefined);
}

/** `A-108,B-12` says how many changes of each device are known. */
function versionsOf(knowledge: string): Map<string, number> {
  return new Map(
    [...knowledge.matchAll(/([A-Z]+)-(\d+)/g)].map(([, device = '', version]) => [device, Number(version)]),
  );
}

function applyChanges(budget: Entity, changes: readonly Entity[]): void {
  const listsIn = (parent: Entity): Entity[][] =>
    Object.values(parent).filter((value): value is Entity[] => Array.isArray(value));
  const found = new Map<unknown, { entity: Entity; list: Entity[] }>();
  const index = (list: Entity[], entities = list): void => {
    for (const entity of entities.filter((each: unknown) => typeof each === 'object' && each !== null)) {
      found.set(entity['entityId'], { entity, list });
      for (const inner of listsIn(entity)) index(inner);
    }
  };
  if (changes.length > 0) for (const list of listsIn(budget)) index(list);

  for (const change of changes) {
    const [listName, parentField] = LISTS[String(change['entityType'])] ?? [];
    const parent = parentField === undefined ? budget : found.get(change[parentField])?.entity;
    const old = found.get(change['entityId']);
    // A deletion need not name the parent.
    if (old && !parent) Object.assign(old.entity, change);
    if (listName === undefined || !parent) continue;
    // A change is a whole entity, but it may leave out its children, which have changes of their own.
    const children = Object.entries(old?.entity ?? {}).filter(
      ([name, value]) => Array.isArray(value) && !change[name],
    );
    const entity = { ...change, ...Object.fromEntries(children) };
    const list = Array.isArray(parent[listName]) ? (parent[listName] as Entity[]) : [];
    old?.list.splice(old.list.indexOf(old.entity), 1);
    list.push(entity);
    parent[listName] = list;
    index(list, [entity]);
  }
}
