/** Hears how much of some work is done, from 0 to 1. */
export type ReportProgress = (fraction: number) => void;

/** The progress of share number `index` out of `count` equal ones. */
export function share(progress: ReportProgress, index: number, count: number): ReportProgress {
  return (fraction) => progress((index + fraction) / count);
}

/** Passes on only whole percentages, since each may be a message to another thread. */
export function inPercents(progress: ReportProgress): ReportProgress {
  let told = 0;
  return (fraction) => {
    const percent = Math.floor(100 * fraction);
    if (percent > told) progress((told = percent) / 100);
  };
}
