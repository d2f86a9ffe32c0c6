import { serve } from '../../src/workers/serve.js';

/** Stands in for a browser's worker: the jobs run in this thread, and messages are really cloned. */
export class FakeWorker extends EventTarget {
  terminated = false;
  #inside = new EventTarget();

  constructor(jobs) {
    super();
    serve(jobs, {
      addEventListener: (type, listener) => this.#inside.addEventListener(type, listener),
      postMessage: (reply, options) => this.#send(this, reply, options),
    });
  }

  postMessage(request) {
    this.#send(this.#inside, request);
  }

  terminate() {
    this.terminated = true;
  }

  #send(target, message, options?) {
    const data = structuredClone(message, options);
    queueMicrotask(() => target.dispatchEvent(new MessageEvent('message', { data })));
  }
}

/** A job whose calls a test settles by hand, in any order. */
export function heldJob() {
  const calls = [];
  const job = (input, progress) =>
    new Promise((resolve, reject) => calls.push({ input, progress, resolve, reject }));
  return Object.assign(job, { calls });
}
