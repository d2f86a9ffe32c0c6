import * as v from 'valibot';
import { message } from '../../messages/message.js';
import {
  about,
  amountSchema,
  describeAmount,
  isWithin,
  readAmount,
  rounded,
  writeAmount,
  type Amount,
} from './declaration/amount.js';
import { defineCheck } from './declaration/define-check.js';

type Sides = [x: Amount, y: Amount, z: Amount];

const describe = (side: Amount) => describeAmount(side, (value) => message('amount-length', { value }));
const along = (axis: string) => ({ type: 'amount', label: message('check-size.along', { axis }) }) as const;

export const size = defineCheck({
  kind: 'size',
  schema: { sides: v.tuple([amountSchema, amountSchema, amountSchema]) },
  grammar: {
    opening: /^size(?: is)?/i,
    example: 'size 20 x 10 to 30 x any',
    read(rest) {
      const [x, y, z, ...more] = rest.split(/x|×|by/i).map(readAmount);
      return x && y && z && more.length === 0 && { sides: [x, y, z] satisfies Sides };
    },
    write: ({ sides }) => `size ${sides.map(writeAmount).join(' x ')}`,
  },
  needs: { subject: 'figure', target: false },
  goal: ({ sides: [x, y, z] }) =>
    message('check-size.goal', { x: describe(x), y: describe(y), z: describe(z) }),
  judge({ sides }, { meshes, paths }, { boundsOf, sizeOf }) {
    const bounds = boundsOf(meshes.length > 0 ? meshes.map(({ positions }) => positions) : paths);
    if (!bounds) return message('check-size.nothing');
    const measured = sizeOf(bounds);
    const at = sides.findIndex(
      (side, axis) => !isWithin(measured[axis], side, Math.max(0.1, (side.most ?? 0) / 100)),
    );
    if (at < 0) return undefined;
    return message('check-size.wrong', {
      axis: 'xyz'[at],
      size: rounded(measured[at]),
      wanted: describe(sides[at]),
    });
  },
  form: {
    name: message('check-size.name'),
    initial: () => ({ sides: [about(20), about(20), about(20)] satisfies Sides }),
    controls: { sides: { type: 'group', controls: [along('x'), along('y'), along('z')] } },
  },
});
