export {
  asBankTransfer,
  planBankTransfer,
  recordBankTransfer,
  turnIntoBankTransfer,
} from './bank-transfers.js';
export { refuseStaleSettlement } from './record-once.js';
