import type { Jobs, ProgressListener, Reply, Request } from './protocol.js';

/** Below this, a copy is cheaper than a transfer. */
const LEAST_TRANSFERRED_BYTES = 4096;
const LEAST_PROGRESS_STEP = 0.01;

/** The worker's global scope, or a stand-in for it in tests. */
export interface Port {
  postMessage(reply: Reply, options: { transfer: ArrayBuffer[] }): void;
  addEventListener(type: 'message', listener: (event: MessageEvent<Request>) => void): void;
}

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer.byteLength >= LEAST_TRANSFERRED_BYTES) found.add(value.buffer as ArrayBuffer);
  } else if (typeof value === 'object' && value !== null) {
    for (const member of Object.values(value)) buffersIn(member, found);
  }
  return found;
}

function reporter(port: Port): ProgressListener {
  let reported = -1;
  return (fraction) => {
    if (Math.abs(fraction - reported) < LEAST_PROGRESS_STEP) return;
    reported = fraction;
    port.postMessage({ kind: 'progress', fraction }, { transfer: [] });
  };
}

/**
 * Makes this worker answer a `WorkerClient`. Typed arrays in an answer are transferred, so a job must not
 * keep them. A job gives expected failures as data: one that throws has crashed, and its worker is replaced.
 *
 * Jobs that load code on demand should themselves come from `import()`. Otherwise that code is bundled to
 * import the worker's entry file, which Safari may then run a second time.
 */
export function serve(jobs: Jobs | Promise<Jobs>, port: Port = self): void {
  // Handled at once, since a spare worker may wait long for its first job.
  const loading = Promise.resolve(jobs).catch(String);
  const send = (reply: Reply) => port.postMessage(reply, { transfer: [] });
  send({ kind: 'started' });
  const answer = async (data: Request) => {
    try {
      const loaded = await loading;
      if (typeof loaded === 'string') return send({ kind: 'unloaded', message: loaded });
      const output = await loaded[data.job](data.input as never, reporter(port));
      port.postMessage({ kind: 'done', output }, { transfer: [...buffersIn(output)] });
    } catch (error) {
      // By name, since a worker's entry file shares no code with its other chunks.
      const kind = error instanceof Error && error.name === 'LoadFailure' ? 'unloaded' : 'failed';
      send({ kind, message: String(error) });
    }
  };
  port.addEventListener('message', ({ data }) => void answer(data));
}
