import * as v from 'valibot';
import { message } from '../../messages/message.js';
import { rounded } from './declaration/amount.js';
import { defineCheck } from './declaration/define-check.js';
import { NUMBER, SEPARATORS, writeNumber } from './declaration/grammar.js';

type Point = [number, number, number];

const POINT = new RegExp(`[({] ?(${NUMBER}) ?, ?(${NUMBER}) ?(?:, ?(${NUMBER}) ?)?[)}]`, 'g');

const writePoint = (point: readonly number[]) => `(${point.map(writeNumber).join(', ')})`;
const showPoint = (point: readonly number[]) => writePoint(point.map((value) => Number(value.toFixed(2))));

const coordinate = (row: number, axis: string) =>
  ({ type: 'number', label: message('check-visits.coordinate', { row, axis }), least: -999_999 }) as const;

export const visits = defineCheck({
  kind: 'visits',
  schema: { points: v.array(v.tuple([v.number(), v.number(), v.number()])), inOrder: v.boolean() },
  grammar: {
    opening: /^(?:path )?visits/i,
    example: 'path visits (0, 0, 0), (0, 10, 0) in order',
    read(rest) {
      const list = rest.replace(/in order$/i, '');
      const points = [...list.matchAll(POINT)].map(([, x, y, z = 0]): Point => [+x, +y, +z]);
      return (
        points.length > 0 && SEPARATORS.test(list.replace(POINT, '')) && { points, inOrder: list !== rest }
      );
    },
    write: ({ points, inOrder }) =>
      `path visits ${points.map(writePoint).join(', ')}${inOrder ? ' in order' : ''}`,
  },
  needs: { subject: 'path', target: false },
  goal: ({ points, inOrder }) =>
    message(inOrder ? 'check-visits.goal-in-order' : 'check-visits.goal', { points: points.map(showPoint) }),
  judge({ points, inOrder }, { paths }, { closestApproaches, SAME_POINT }) {
    const { gaps, reachedInOrder: reached } = closestApproaches(points, paths);
    const missed = gaps.findIndex((gap) => gap > SAME_POINT);
    if (gaps[missed] === Infinity) return message('feedback-no-path');
    if (missed >= 0)
      return message('check-visits.missed', { point: showPoint(points[missed]), gap: rounded(gaps[missed]) });
    if (!inOrder || reached === points.length) return undefined;
    return message('check-visits.out-of-order', {
      point: showPoint(points[reached]),
      before: showPoint(points[reached - 1]),
    });
  },
  form: {
    name: message('check-visits.name'),
    initial: () => ({ points: [[0, 0, 0] satisfies Point], inOrder: false }),
    controls: {
      points: {
        type: 'rows',
        add: message('check-visits.add'),
        remove: (row) => message('check-visits.remove', { row }),
        row: (row) => ({
          type: 'group',
          controls: [coordinate(row, 'x'), coordinate(row, 'y'), coordinate(row, 'z')],
        }),
      },
      inOrder: { type: 'checkbox', label: message('check-visits.in-order') },
    },
  },
});
