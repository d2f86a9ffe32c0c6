import { Blend, Pyramid, Video, type IconNode } from 'lucide';
import { t } from '../../messages/format.js';
import type { PlainMessageId } from '../../messages/message.js';
import type { MenuItem } from '../kit/menu.js';

/** What the View menu turns on and off. */
const CHOICES = {
  seeThrough: { label: 'viewer-see-through', icon: Blend },
  wireframe: { label: 'viewer-wireframe', icon: Pyramid },
  ride: { label: 'viewer-ride', icon: Video },
} as const satisfies Record<string, { label: PlainMessageId; icon: IconNode }>;

export type ViewChoice = keyof typeof CHOICES;
export type ViewChoices = Readonly<Record<ViewChoice, boolean>>;

export const plainView: ViewChoices = { seeThrough: false, wireframe: false, ride: false };

/** The model is drawn in one way at a time, so seeing through it and its wireframe take each other's place. */
export function toggled(choices: ViewChoices, choice: ViewChoice): ViewChoices {
  const others = choice === 'ride' ? choices : { ...plainView, ride: choices.ride };
  return { ...others, [choice]: !choices[choice] };
}

export function choiceItems(choices: ViewChoices, toggle: (choice: ViewChoice) => void): MenuItem[] {
  return (Object.keys(CHOICES) as ViewChoice[]).map((choice) => ({
    label: t(CHOICES[choice].label),
    icon: CHOICES[choice].icon,
    checked: choices[choice],
    run: () => toggle(choice),
  }));
}

/** For a screen reader, which otherwise would not know what a key had done. */
export function describeChoice(choices: ViewChoices, choice: ViewChoice): string {
  return t(choices[choice] ? 'viewer-choice-on' : 'viewer-choice-off', { choice: t(CHOICES[choice].label) });
}
