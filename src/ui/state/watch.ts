import type { ReactiveControllerHost } from 'lit';
import type { Observable } from '../../observable/emitter.js';

/** Listens to a store or an emitter while the element is in the page. Without a listener, each event renders it again. */
export function watch<Args extends unknown[]>(
  host: ReactiveControllerHost,
  source: () => Observable<Args>,
  listener: NoInfer<(...args: Args) => void> = () => host.requestUpdate(),
): void {
  let unsubscribe: (() => void) | undefined;
  let connected = false;
  host.addController({
    hostConnected() {
      connected = true;
      host.requestUpdate();
    },
    // An element defined after it was given its properties cannot see them before its first update.
    hostUpdate() {
      if (connected) unsubscribe ??= source().subscribe(listener);
    },
    hostDisconnected() {
      connected = false;
      unsubscribe?.();
      unsubscribe = undefined;
    },
  });
}
