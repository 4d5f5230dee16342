import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Connection, Reply, Request } from './connection.js';

/** A connection in a thread of its own, where a long statement holds up no other request. */
export class WorkerConnection implements Connection {
  private worker: Worker | undefined;
  /** A new worker would not be inside the failed worker's transaction, so a failure is final. */
  private failure: Reply | undefined;
  private readonly waiting: ((reply: Reply) => void)[] = [];

  constructor(private readonly file: string) {}

  execute(request: Request): Promise<Reply> {
    if (this.failure) return Promise.resolve(this.failure);
    const worker = (this.worker ??= this.start());
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      worker.postMessage(request);
    });
  }

  async close(): Promise<void> {
    if (!this.worker) return;
    this.worker.postMessage('close');
    await once(this.worker, 'exit');
  }

  private start(): Worker {
    return new Worker(new URL('./worker.js', import.meta.url), { workerData: this.file })
      .on('message', (reply: Reply) => this.waiting.shift()?.(reply))
      .on('error', ({ message }) => {
        this.worker = undefined;
        this.failure = { error: { code: 'SQLITE_IOERR', message } };
        for (const answer of this.waiting.splice(0)) answer(this.failure);
      });
  }
}
