const KEY = 'madeup-blocks.open-project.1';

/** This tab's own memory comes first, so that two tabs each return to their own project. */
const places = [() => sessionStorage, () => localStorage];

function inEachPlace<Result>(work: (storage: Storage) => Result): Result[] {
  return places.flatMap((place) => {
    try {
      return [work(place())];
    } catch {
      // Blocked or full: the newest project opens next time.
      return [];
    }
  });
}

export function rememberOpen(id: string): void {
  inEachPlace((storage) => storage.setItem(KEY, id));
}

export function lastOpenIds(): string[] {
  return inEachPlace((storage) => storage.getItem(KEY)).filter((id) => id !== null);
}
