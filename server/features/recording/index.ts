export { admitEdit, admitTyped } from './admit.js';
export { turnIntoTransfer } from './turn-into-transfer.js';
