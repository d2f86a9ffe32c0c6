import type { PlainMessageId } from '../../src/messages/message.js';

export type TurnName = 'yaw' | 'pitch' | 'roll';

/** Which way a turn goes, as far as its block can tell. */
export type TurnSign = 'positive' | 'negative' | 'none' | 'either';

export const turnWords: Readonly<Record<TurnName, Record<TurnSign, PlainMessageId>>> = {
  yaw: {
    positive: 'turn-yaw.positive',
    negative: 'turn-yaw.negative',
    either: 'turn-yaw.either',
    none: 'turn-none',
  },
  pitch: {
    positive: 'turn-pitch.positive',
    negative: 'turn-pitch.negative',
    either: 'turn-pitch.either',
    none: 'turn-none',
  },
  roll: {
    positive: 'turn-roll.positive',
    negative: 'turn-roll.negative',
    either: 'turn-roll.either',
    none: 'turn-none',
  },
};

export const isTurn = (name = ''): name is TurnName => Object.hasOwn(turnWords, name);

/** For the number that is typed into a turn's block, if there is one. */
export function signOfTurn(typed: string | null | undefined): TurnSign {
  const degrees = Number(typed ?? NaN);
  if (Number.isNaN(degrees)) return 'either';
  return degrees === 0 ? 'none' : degrees > 0 ? 'positive' : 'negative';
}
