// The worker thread behind a WorkerConnection.
import { parentPort, workerData } from 'node:worker_threads';
import { LocalConnection, type Request } from './connection.js';

const connection = new LocalConnection(workerData as string, 'FILE');

parentPort?.on('message', (request: Request | 'close') => {
  if (request !== 'close') return parentPort?.postMessage(connection.execute(request));
  connection.close();
  parentPort?.close();
});
