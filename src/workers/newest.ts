/** Lets the newest request win: each signal aborts when the next is asked for. */
export class Newest {
  #controller: AbortController | undefined;

  next(): AbortSignal {
    this.cancel();
    return (this.#controller = new AbortController()).signal;
  }

  cancel(): void {
    this.#controller?.abort();
  }
}
