import { formatMessage, t } from '../../../messages/format.js';
import { message, type Message } from '../../../messages/message.js';
import { notify } from '../../kit/notices.js';

const MESSAGES_SHOWN = 3;
const SLOW_MILLISECONDS = 400;

/** What the child must be told, held back until whatever opens is on the screen. */
export class OpeningReport {
  readonly warnings: Message[] = [];
  readonly errors: Message[] = [];

  refuse(path: string, reason: Message): void {
    this.errors.push(message('opening-refused', { name: path.replace(/^.*\/(?=.)/, ''), reason }));
  }

  show(): void {
    for (const warning of this.warnings.slice(0, MESSAGES_SHOWN))
      notify(formatMessage(warning), { tone: 'warn' });
    const shown = this.errors.slice(0, MESSAGES_SHOWN).map((each) => formatMessage(each));
    if (this.errors.length > shown.length)
      shown.push(t('opening-more-refused', { count: this.errors.length - shown.length }));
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
  const timer = setTimeout(
    () => (dismiss = notify(t('opening-working'), { stays: true })),
    SLOW_MILLISECONDS,
  );
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
