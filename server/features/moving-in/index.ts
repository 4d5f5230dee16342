export { readMoveContext } from './move-context.js';
export { prepareMove } from './prepare-move.js';
export { refuseUnlessEmptyBook, writeMove } from './write-move.js';
