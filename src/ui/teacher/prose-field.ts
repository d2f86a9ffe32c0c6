import { html } from 'lit';
import { Bold, ImagePlus, Puzzle } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { message } from '../../messages/message.js';
import { fail, UserError } from '../../messages/user-error.js';
import { withoutUnusedPictures } from '../../teaching/authoring/hand-out.js';
import { lessonLimits } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { askText } from '../kit/dialog.js';
import { pickFiles } from '../kit/files.js';
import { notify } from '../kit/notices.js';
import type { AppContext } from '../lessons/app-context.js';
import { shortId, type Draft, type FormContext } from './draft.js';
import { linesField } from './fields.js';

const MOST_PICTURE_MEGABYTES = 25;
const LONGEST_SIDE = 900;
/** A drawing stays sharp as a PNG. A photograph would be too large as one. */
const LONGEST_PNG = 120_000;
/** How much of a lesson file pictures may fill. The rest is for text and targets. */
const PICTURES_SHARE = 0.8;

/** Shrinks a picture to a data URL. Redrawing it also drops its metadata, such as where a photograph was taken. */
async function embed(file: File): Promise<string> {
  if (file.size > MOST_PICTURE_MEGABYTES * 1e6)
    fail(message('lesson-editor-picture-too-large', { megabytes: MOST_PICTURE_MEGABYTES }));
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side * scale));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = Object.assign(canvas.getContext('2d')!, {
    fillStyle: 'white',
    imageSmoothingQuality: 'high',
  });
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  const png = canvas.toDataURL('image/png');
  return png.length <= LONGEST_PNG ? png : canvas.toDataURL('image/jpeg', 0.8);
}

/** Adds a picture to the lesson, and gives the Markdown that shows it. */
async function addPicture(draft: Draft): Promise<string | undefined> {
  const [file] = await pickFiles({ multiple: false });
  if (!file) return undefined;
  try {
    const picture = { name: shortId('picture'), address: await embed(file) };
    const pictures = [...withoutUnusedPictures(draft.lesson).pictures, picture];
    const size = pictures.reduce((sum, { address }) => sum + address.length, 0);
    if (pictures.length > lessonLimits.pictures || size > lessonLimits.fileBytes * PICTURES_SHARE) {
      fail(message('lesson-editor-no-room-for-picture'));
    }
    const description = await askText({
      title: t('lesson-editor-add-picture'),
      label: t('lesson-editor-describe-picture'),
    });
    if (description === undefined) return undefined;
    void draft.change({ pictures });
    return `![${description.replace(/[[\]\\`]/g, ' ')}][${picture.name}]`;
  } catch (error) {
    notify(error instanceof UserError ? formatMessage(error.reason) : t('lesson-editor-not-picture'), {
      tone: 'warn',
    });
    return undefined;
  }
}

export function currentProgram({ bench }: AppContext): string | undefined {
  if (bench.work.source.trim()) return `${bench.work.source.trimEnd()}\n`;
  notify(t('lesson-editor-nothing-current'));
  return undefined;
}

type Rewrite = (selected: string) => string | undefined | Promise<string | undefined>;

/** A box for Markdown, with buttons that write the syntax. */
export function proseField(
  { app, draft }: FormContext,
  label: string,
  value: string,
  change: (text: string) => unknown,
  rows = 5,
) {
  const tool = (rewrite: Rewrite) => async (event: Event) => {
    const area = (event.target as Element).closest('.prose-field')!.querySelector('textarea')!;
    const { selectionStart: start, selectionEnd: end } = area;
    const written = await rewrite(area.value.slice(start, end));
    if (written === undefined) return;
    area.setRangeText(written, start, end, 'end');
    change(area.value);
    area.focus();
  };
  const paragraph = (selected: string, text?: string) => text && `${selected}\n\n${text}\n\n`;
  const bold = tool(
    (selected) => selected.replace(/\S(?:.*\S)?/g, '**$&**') || `**${t('lesson-editor-bold-sample')}**`,
  );
  const snippet = tool((selected) => {
    const source = currentProgram(app);
    return paragraph(selected, source && `\`\`\`madeup\n${source}\`\`\``);
  });
  const picture = tool(async (selected) => paragraph(selected, await addPicture(draft)));
  const quiet = { iconOnly: true, look: 'quiet' };
  return html`<div class="prose-field">
    ${linesField(label, value, change, { rows })}
    <div class="prose-tools">
      ${button(t('lesson-editor-bold'), bold, { ...quiet, icon: Bold })}
      ${button(t('lesson-editor-add-snippet'), snippet, { ...quiet, icon: Puzzle })}
      ${button(t('lesson-editor-add-picture'), picture, { ...quiet, icon: ImagePlus })}
    </div>
  </div>`;
}
