export interface Point {
  x: number;
  y: number;
}

export type Key = 'Control' | 'Enter' | 'End';

/** What the journey needs of a browser. Each ends with the test that started it. */
export interface Driver {
  /** The folder where downloads land. */
  downloads: string;
  goto(url: string): Promise<unknown>;
  /** Runs a function in the page. It may use nothing from around it. */
  evaluate<Result>(run: (...args) => Result, ...args): Promise<Awaited<Result>>;
  /** Presses the mouse at the first point, moves it through the others, and lets go. */
  stroke(points: Point[]): Promise<unknown>;
  /** Presses keys together. */
  press(...keys: (Key | string)[]): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
}
