import type { Reply, Request } from './messages.js';

/** The build puts the worker's code here, so that the page is one file. */
declare const WORKER_SOURCE: string;

const SOURCE = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** The page's side of the worker. One long record cannot be interrupted, so a run that is superseded loses its worker. */
export class Masker {
  private worker: Worker | undefined;
  /** The id of the request that the worker has not finished. */
  private running: number | undefined;

  constructor(
    private readonly onReply: (reply: Reply) => void,
    private readonly onFailure: () => void,
  ) {}

  send(request: Request): void {
    if (request.type === 'mask') {
      if (this.running !== undefined) this.worker?.terminate();
      if (this.running !== undefined || !this.worker) this.worker = this.start();
      this.running = request.id;
    }
    this.worker?.postMessage(request);
  }

  private start(): Worker {
    const worker = new Worker(SOURCE);
    worker.addEventListener('error', this.onFailure);
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      const isEnd = data.type === 'refused' || (data.type === 'result' && data.progress === 1);
      if (isEnd && data.id === this.running) this.running = undefined;
      this.onReply(data);
    });
    return worker;
  }
}
