import { formatMessage } from '../../../messages/format.js';
import type { Message } from '../../../messages/message.js';
import { notify } from '../../kit/notices.js';
import { fileText } from '../../strings/gallery.js';

const MESSAGES_SHOWN = 3;
const SLOW_MILLISECONDS = 400;

/** What the child must be told, held back until whatever opens is on the screen. */
export class OpeningReport {
  readonly warnings: string[] = [];
  readonly refusals: string[] = [];

  refuse(name: string, reason: Message): void {
    this.refusals.push(fileText.refused(name, formatMessage(reason)));
  }

  show(): void {
    for (const warning of this.warnings.slice(0, MESSAGES_SHOWN)) notify(warning, { tone: 'warn' });
    const shown = this.refusals.slice(0, MESSAGES_SHOWN);
    if (this.refusals.length > shown.length)
      shown.push(fileText.moreRefused(this.refusals.length - shown.length));
    if (shown.length > 0) notify(shown.join(' '), { tone: 'bad' });
  }
}

export async function withReport<Result>(open: (report: OpeningReport) => Promise<Result>): Promise<Result> {
  const report = new OpeningReport();
  try {
    return await open(report);
  } finally {
    report.show();
  }
}

/** Says that files are being opened, if that takes a while. */
export async function whileOpening<Result>(work: Promise<Result>): Promise<Result> {
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => (dismiss = notify(fileText.working, { stays: true })), SLOW_MILLISECONDS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
