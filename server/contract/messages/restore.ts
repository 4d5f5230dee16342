// Why a file cannot be restored. Each fault ends the sentence of `restore.refused`.
import type { Message, Wordings } from './formats.js';

export const RESTORE_FAULTS = {
  'restore.afterChecksum': 'something follows its checksum',
  'restore.balanceTooLarge': 'a balance in it is too large',
  'restore.cutShort': 'it breaks off before its end',
  'restore.damagedGzip': 'its compressed data is damaged',
  'restore.damagedJson': ({ near }: { near: string }) => `its JSON is damaged near "${near}"`,
  'restore.duplicate': 'it holds the same thing twice',
  'restore.empty': 'it is empty',
  'restore.invalidField': ({ place, field }: { place: Message; field: string }, f) =>
    `${f.text(place)} has no valid "${field}"`,
  'restore.missingId': ({ id, owner, list }: { id: number; owner: string; list: string }) =>
    `the id ${id}, which ${owner} refers to, is not among its ${list}`,
  'restore.mixedCurrencies': 'an account in it is tied to a real account in another currency',
  'restore.newer': 'it was made by a newer version of cash, so upgrade cash first',
  'restore.noBook': 'it has no "book"',
  'restore.noChecksum': 'its checksum is missing',
  'restore.noFormat': 'it does not state its format',
  'restore.noSchema': 'it does not state its schema',
  'restore.notAnExport': 'it is neither a backup nor a JSON export of cash',
  'restore.notText': 'it is damaged, or it is neither a backup nor a JSON export of cash',
  'restore.place': ({ member, id }: { member: string; id: number | null }) =>
    id === null ? `"${member}"` : `the row ${id} of "${member}"`,
  'restore.refused': ({ fault }: { fault: Message }, f) => `This file cannot be restored: ${f.text(fault)}.`,
  'restore.reordered':
    'it is neither a backup nor a JSON export of cash, or its members were put in another order',
  'restore.sameId': ({ list, id }: { list: string; id: number }) => `two of its ${list} have the id ${id}`,
  'restore.sameName': ({ name }: { name: string }) => `it has two accounts called ${name}`,
  'restore.strayMoney': ({ name }: { name: string }) => `${name} holds money where it may not`,
  'restore.tooManyAccounts': ({ max }: { max: number }) => `it has more than ${max} accounts`,
  'restore.unknownMember': ({ name }: { name: string }) => `cash does not know its member "${name}"`,
  'restore.unknownRecord': 'its history holds a kind of record that cash does not know',
  'restore.wrongChecksum': 'its checksum shows that it was damaged or edited',
  'restore.wrongFields': ({ place }: { place: Message }, f) =>
    `${f.text(place)} does not have the right fields`,
  'restore.wrongMovements': ({ id }: { id: number }) =>
    `the bank movements of transaction ${id} differ from its postings`,
  'restore.wrongParts': ({ id }: { id: number }) => `transaction ${id} has the wrong parts`,
  'restore.wrongPostings': ({ id }: { id: number }) =>
    `the postings of transaction ${id} do not fit its amount and accounts`,
} satisfies Wordings;
