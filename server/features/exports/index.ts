export { FORMATS } from './formats.js';
export { UnreadableExport } from './json/format.js';
export { checkIntact, checkRestorable } from './json/read-json.js';
export { replaceBook } from './json/replace-book.js';
export { writeJson } from './json/write-json.js';
