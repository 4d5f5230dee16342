export { openEntryEditor } from './editor/editor-launcher';
export { BookWords, type Words } from './entries/book-words';
export { entryFacts } from './entries/entry-facts';
export { outlineEntry } from './entries/entry-outline';
export { toNewEntry } from './entries/entry-write';
export { FactTable, type Facts } from './entries/fact-table';
export { AccountField } from './form/account-field';
export type { UndatedEntry } from './form/entry-draft';
export { EntryForm } from './form/entry-form';
