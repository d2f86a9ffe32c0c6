const MILLISECONDS_PER_TURN = 30;

/** Gives a function to await in a long loop, which now and then lets the page breathe. */
export function pacer(): () => Promise<void> {
  let turnBegan = Date.now();
  return async () => {
    if (Date.now() - turnBegan < MILLISECONDS_PER_TURN) return;
    await new Promise((resolve) => setTimeout(resolve));
    turnBegan = Date.now();
  };
}
