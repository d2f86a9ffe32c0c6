// Programs on both sides of every kind of finding. They are model-written, and model-labelled from how printers behave.
// A label lists every kind that must be found. One that ends in ? may be found, and no other kind may be.

const at = (x, y, z, shape) => `moveto ${x}, ${y}, ${z}\n${shape}\nforget\n`;
/** A cuboid that stands on the point. */
const block = (x, y, z, w, d, h) => at(x, y, z + h / 2, `cuboid ${w}, ${d}, ${h}`);
const turned = (axis, degrees, [x, y, z], shape) =>
  `rotate ${axis}, ${degrees}\ntranslate ${x}, ${y}, ${z}\n${at(0, 0, 0, shape)}identity\n`;
const [X, Y, Z] = ['1, 0, 0', '0, 1, 0', '0, 0, 1'];
const carve = (shapes) => `subtract\n${shapes}add\n`;
const path = (points) => points.map((point) => `moveto ${point.join(', ')}\n`).join('');
const rod = (radius, points, sides = 24) => `nsides = ${sides}\n.radius = ${radius}\n${path(points)}dowel\n`;
/** An outline in x and z, pulled along y. */
const profile = (points, depth) =>
  `${path(points.map(([x, z]) => [x, 0, z]))}home\nextrude 0, 1, 0, ${depth}\n`;
const tan = (degrees) => Number(Math.tan((degrees * Math.PI) / 180).toFixed(5));
const sum = (count, each) => Array.from({ length: count }, (_, index) => each(index)).join('');
const round = (count, radius, each) =>
  sum(count, (i) =>
    each(...[Math.cos, Math.sin].map((f) => Number((radius * f((2 * Math.PI * i) / count)).toFixed(4)))),
  );

const plate = block(0, 0, 0, 60, 60, 3);
const floor = carve(block(0, 0, -100, 400, 400, 100));
const box = (wall, base) =>
  block(0, 0, 0, 30, 30, 20) + carve(block(0, 0, base, 30 - 2 * wall, 30 - 2 * wall, 30));
const gate = (span, top = 4, width = 8) =>
  block(-span / 2 - 4, 0, 0, 8, 8, 15) +
  block(span / 2 + 4, 0, 0, 8, 8, 15) +
  block(0, 0, 15, span + 16, width, top);
const ledge = (depth) => block(0, 0, 0, 20, 20, 20) + block(0, 0, 20, 20 + 2 * depth, 20 + 2 * depth, 3);
const funnel = (degrees) => `cone 12, 15, ${15 + 12 * tan(degrees)}\n`;
const bracket = (degrees) =>
  profile(
    [
      [-40, 0],
      [0, 0],
      [0, 5],
      [10 * tan(degrees), 15],
      [-40, 15],
    ],
    15,
  );
const sideHole = (radius) =>
  block(0, 0, 0, 2 * radius + 12, 12, 2 * radius + 12) +
  carve(turned(X, 90, [0, 10, radius + 6], `cylinder 20, ${radius}`));
const dome = (radius, wall) =>
  `sphere ${radius}\n` + (wall ? carve(`sphere ${radius - wall}\n`) : '') + floor;
const mushroom = (stem, cap) => `cylinder 20, ${stem}\n` + at(0, 0, 20, `cone 8, ${cap}, 2`);
const leaning = (degrees, height) =>
  profile(
    [
      [0, 0],
      [20, 0],
      [20 + height * tan(degrees), height],
      [height * tan(degrees), height],
    ],
    20,
  );
const slantedRod = (radius, degrees) =>
  plate +
  rod(radius, [
    [0, 0, 2],
    [20 * Math.sin((degrees * Math.PI) / 180), 0, 2 + 20 * Math.cos((degrees * Math.PI) / 180)].map((x) =>
      x.toFixed(3),
    ),
  ]) +
  floor;
const slantedWall = (thickness) => plate + turned(Y, 35, [0, 0, 10], `cuboid ${thickness}, 30, 22`);
const table = (gap) =>
  round(4, (gap + 6) / Math.SQRT2, (x, y) => turned(Z, 45, [x, y, 10], 'cuboid 6, 6, 20')) +
  turned(Z, 45, [0, 0, 21], `cuboid ${gap + 12}, ${gap + 12}, 2`);
const corbel = (out, up) =>
  block(0, 0, 0, 40, 20, 5) +
  sum(10, (i) => block(0, 0, 5 + i * up, 40 + 2 * out * (i + 1), 20, up)) +
  block(0, 0, 5 + 10 * up, 40 + 20 * out, 20, 3);
const star = (points, inner, depth) =>
  `for i to ${2 * points}\n  polarto (if i % 2 == 0 then 30 else ${inner}), i * 180.0 / ${points}\nend\nhome\nextrude 0, 0, 1, ${depth}\n`;
const twoCubes = (overlap) => block(0, 0, 0, 10, 10, 10) + block(10 - overlap, 10 - overlap, 0, 10, 10, 10);
const twoDomes = (overlap) => at(0, 0, 4, 'sphere 10') + at(20 - overlap, 0, 4, 'sphere 10') + floor;
const hourglass = (waist) => `cone 15, 10, ${waist / 2}\n` + at(0, 0, 15, `cone 15, ${waist / 2}, 10`);
const part = (name, shapes) => `part "${name}"\n${shapes}`;

export const specimens: [name: string, label: string, source: string][] = [
  ['a saucer', 'overhang', 'cone 6, 15, 72'],
  ['a flare of 80°', 'overhang', 'cone 6, 15, 49'],
  ['a flare of 72°', 'overhang', 'cone 8, 10, 35'],
  ['a flare on a stem', 'overhang', 'cylinder 20, 15\njumpto 0, 0, 20\ncone 6, 15, 45'],
  ['a large ball with a shaving off', 'overhang', 'place sphere 40\ncutbase 0.6'],
  [
    'a flared lip of 2',
    'fine',
    'cylinder 20, 15\njumpto 0, 0, 19.5\ncone 0.5, 15, 17\njump 0, 0, 0.5\ncylinder 2, 17',
  ],
  ['a mast of 1 by 80', 'footing', plate + at(0, 0, 3, 'cylinder 80, 0.5')],
  ['a mast of 2 by 30', 'fine', plate + at(0, 0, 3, 'cylinder 30, 1')],
  ['a mast of 4 by 100', 'fine', plate + at(0, 0, 3, 'cylinder 100, 2')],
  [
    'a mast beside a tower',
    'footing',
    plate + block(15, 0, 3, 20, 20, 90) + at(-10, 0, 3, 'cylinder 80, 0.6'),
  ],
  [
    'a tree on a fine trunk',
    'footing',
    plate + at(0, 0, 3, 'cylinder 41, 0.6') + at(0, 0, 43, 'cone 20, 0.6, 18'),
  ],
  ['a fine leaning rod', 'footing', 'cylinder 3, 30\njumpto 0, 0, 1.5\npitch 45\nplace cylinder 70, 0.7'],
  [
    'a heavy head on a fine stalk',
    'footing',
    plate + at(0, 0, 3, 'cylinder 41, 1') + at(0, 0, 43, 'cone 35, 1, 18'),
  ],
  ['a goblet on a stem of 6', 'fine', plate + at(0, 0, 3, 'cylinder 41, 3') + at(0, 0, 43, 'cone 35, 3, 18')],
  ['a tall spire', 'fine', plate + at(0, 0, 3, 'cone 80, 6')],
  [
    'a ladder of fine rails',
    'fine',
    plate + sum(2, (i) => block(10 * i, 0, 3, 2, 2, 90)) + sum(6, (i) => block(5, 0, 15 + 15 * i, 10, 2, 2)),
  ],
  ['a floor of 0.2', 'thin', box(2, 0.2)],
  ['a floor of 0.4', 'thin', box(2, 0.4)],
  ['a floor of 0.8', 'fine', box(2, 0.8)],
  ['a bookmark of 0.6', 'fine', 'cuboid 100, 25, 0.6'],
  ['a bookmark of 0.3', 'thin', 'cuboid 100, 25, 0.3'],
  ['walls of 0.4', 'thin', box(0.4, 2)],
  ['walls of 0.8', 'fine', box(0.8, 2)],
  ['a round wall of 0.8', 'fine', 'cylinder 30, 20\n' + carve(at(0, 0, 2, 'cylinder 30, 19.2'))],
  ['a pipe of 0.3 with no floor', 'thin', 'cylinder 30, 10\n' + carve(at(0, 0, -1, 'cylinder 40, 9.7'))],
  ['a bore off centre', 'thin', 'cylinder 30, 20\n' + carve(at(1.8, 0, 2, 'cylinder 30, 18'))],
  ['a roof of 0.3', 'thin', gate(16, 0.3)],
  ['a roof of 1.2', 'fine', gate(16, 1.2)],
  ['a slanted wall of 0.4', 'thin', slantedWall(0.4)],
  ['a slanted wall of 1.2', 'fine', slantedWall(1.2)],
  ['an upright hair', 'thin', slantedRod(0.2, 0)],
  ['a hair at 30°', 'thin', slantedRod(0.2, 30)],
  [
    'a level hair between posts',
    'thin',
    block(0, 0, 0, 40, 10, 2) +
      block(-10, 0, 0, 8, 8, 15) +
      block(10, 0, 0, 8, 8, 15) +
      rod(0.2, [
        [-10, 0, 10],
        [10, 0, 10],
      ]),
  ],
  [
    'a three-sided hair',
    'thin',
    plate +
      rod(
        0.35,
        [
          [0, 0, 1],
          [0, 0, 25],
        ],
        3,
      ),
  ],
  ['a wall 0.3 wide, standing alone', 'thin', 'cuboid 30, 0.3, 20'],
  ['a strip of 0.3 on a thick block', 'thin', plate + block(0, 0, 3, 2, 0.3, 25)],
  ['small letters standing tall on a plate', 'thin', plate + at(-8, 0, 3, 'text "Hello", 2.5, 6')],
  ['two fine strokes standing tall on a plate', 'thin', plate + at(0, 0, 3, 'text "ll", 2.5, 6')],
  ['walls of 0.75', 'thin', box(0.75, 2)],
  ['a floor of 0.55', 'thin', box(2, 0.55)],
  ['small letters standing alone', 'thin pieces footing?', 'text "Hello", 3, 3'],
  ['small letters in low relief', 'fine', plate + at(-8, 0, 3, 'text "Hello", 4, 0.6')],
  ['large letters on a plate', 'fine', plate + at(-25, 0, 3, 'text "Maya", 12, 4')],
  ['engraved letters', 'fine', plate + carve(at(-25, 0, 3, 'text "Willow", 9, -1.5'))],
  ['one large letter', 'fine', 'text "B", 30, 5'],
  ['engraving that leaves 0.1', 'thin', plate + carve(block(0, 0, 0.1, 20, 20, 5))],
  ['a sharp cone', 'fine', 'cone 40, 5'],
  ['a spire', 'fine', block(0, 0, 0, 20, 20, 10) + at(0, 0, 10, 'cone 30, 2.5')],
  ['a needle', 'thin', plate + at(0, 0, 3, 'cone 40, 0.45')],
  ['a three-sided pyramid', 'fine', 'nsides = 3\ncone 30, 15'],
  ['a sharp star', 'fine', star(8, 8, 3)],
  [
    'a door wedge',
    'fine',
    profile(
      [
        [0, 0],
        [80, 0],
        [0, 14],
      ],
      25,
    ),
  ],
  ['a low cone', 'fine', 'cone 5, 30'],
  ['a blown shell of 0.3', 'thin', dome(12, 0.3)],
  ['a shell scaled thin', 'thin', 'scale 1, 0.02, 1\ncylinder 10, 15'],

  ['a rod at 0°', 'fine', slantedRod(1.5, 0)],
  ['a rod at 30°', 'fine', slantedRod(1.5, 30)],
  ['a rod at 45°', 'fine', slantedRod(1.5, 45)],
  ['a rod at 75°', 'overhang', slantedRod(1.5, 75)],
  [
    'a level rod from a post',
    'overhang',
    block(0, 0, 0, 20, 20, 30) +
      rod(2, [
        [0, 0, 20],
        [25, 0, 20],
      ]),
  ],
  [
    'a level beam on its corner',
    'overhang',
    block(0, 0, 0, 20, 20, 30) + turned(X, 45, [15, 0, 20], 'cuboid 24, 4, 4'),
  ],
  [
    'a level rod between posts',
    'fine',
    block(0, 0, 0, 40, 10, 2) +
      block(-14, 0, 0, 8, 8, 20) +
      block(14, 0, 0, 8, 8, 20) +
      rod(2, [
        [-14, 0, 14],
        [14, 0, 14],
      ]),
  ],
  ['a funnel of 40°', 'fine', funnel(40)],
  ['a funnel of 45°', 'fine', funnel(45)],
  ['a funnel of 55°', 'fine', funnel(55)],
  ['a funnel of 70°', 'overhang', funnel(70)],
  ['a bracket of 45°', 'fine', bracket(45)],
  ['a bracket of 55°', 'fine', bracket(55)],
  ['a bracket of 70°', 'overhang', bracket(70)],
  ['a ledge of 1', 'fine', ledge(1)],
  ['a ledge of 2', 'fine', ledge(2)],
  ['a ledge of 5', 'overhang', ledge(5)],
  ['a bridge of 15', 'fine', gate(15)],
  ['a bridge of 28', 'fine', gate(28)],
  ['a bridge of 40', 'overhang', gate(40)],
  ['a bridge of 90', 'overhang', gate(90)],
  ['a bridge a little wider than its posts', 'fine', gate(20, 4, 10)],
  ['a bridge much wider than its posts', 'overhang', gate(20, 4, 26)],
  [
    'a bridge on round pillars',
    'fine',
    at(-12, 0, 0, 'cylinder 15, 4') + at(12, 0, 0, 'cylinder 15, 4') + block(0, 0, 15, 30, 7, 3),
  ],
  ['a long narrow tunnel', 'fine', block(0, 0, 0, 80, 24, 20) + carve(block(0, 0, 2, 90, 14, 10))],
  ['a stool with legs 14 apart', 'fine', table(14)],
  ['a table with legs 50 apart', 'overhang', table(50)],
  ['a corner balcony', 'overhang', block(0, 0, 0, 30, 30, 25) + carve(block(10, 10, 2, 30, 30, 18))],
  [
    'a jar with a flat lip',
    'overhang',
    'cylinder 30, 25\n' + carve(at(0, 0, 2, 'cylinder 25, 23') + at(0, 0, 2, 'cylinder 40, 15')),
  ],
  ['a side hole of 5', 'fine', sideHole(2.5)],
  ['a side hole of 12', 'fine', sideHole(6)],
  ['a side hole of 24', 'fine', sideHole(12)],
  ['a side hole of 80', 'overhang', sideHole(40)],
  [
    'a pointed arch',
    'fine',
    block(0, 5, 0, 70, 10, 45) +
      carve(
        profile(
          [
            [-28, -1],
            [28, -1],
            [0, 35],
          ],
          20,
        ),
      ),
  ],
  [
    'a small round arch',
    'fine',
    turned(X, 90, [0, 5, 0], 'cylinder 10, 16') + carve(turned(X, 90, [0, 10, 0], 'cylinder 20, 10')) + floor,
  ],
  [
    'a great round arch',
    'overhang',
    turned(X, 90, [0, 8, 0], 'cylinder 16, 60') + carve(turned(X, 90, [0, 10, 0], 'cylinder 20, 50')) + floor,
  ],
  ['a solid dome', 'fine', dome(30)],
  ['a small hollow dome', 'fine', dome(12, 2)],
  ['a great hollow dome', 'overhang', dome(50, 2)],
  ['a small sealed room', 'fine', 'cube 20\n' + carve('cube 14\n')],
  ['a sealed bubble', 'fine', 'cube 20\n' + carve('sphere 6\n')],
  ['a wide sealed room', 'overhang', 'cylinder 20, 30\n' + carve(at(0, 0, 2, 'cylinder 15, 27'))],
  ['a mushroom', 'overhang', mushroom(6, 18)],
  ['a mushroom with a small cap', 'fine', mushroom(6, 7.5)],
  ['solid stairs', 'fine', sum(8, (i) => block(8 * i, 0, 0, 8, 20, 5 * i + 5))],
  [
    'stairs on a wall',
    'overhang',
    block(28, 10, 0, 70, 20, 45) + sum(8, (i) => block(8 * i, -5, 5 * i + 3, 7, 12, 2)),
  ],
  ['a corbel of 45°', 'fine', corbel(1.5, 1.5)],
  ['a corbel of 79°', 'overhang', corbel(2, 0.4)],
  ['a ball with a flat', 'fine', at(0, 0, 11, 'sphere 15') + floor],
  [
    'a bowl with a flat',
    'fine',
    at(0, 0, 22, 'sphere 30') +
      carve(at(0, 0, 24, 'sphere 27') + block(0, 0, 22, 80, 80, 50) + block(0, 0, -20, 80, 80, 20)) +
      at(0, 0, 0, 'cylinder 2, 19'),
  ],

  ['a small ball', 'footing', 'sphere 5'],
  ['a large ball', 'footing overhang?', 'sphere 50'],
  ['an egg', 'footing', 'scale 1, 1, 1.4\nsphere 14'],
  ['a cone on its tip', 'footing', 'cone 30, 0, 15'],
  ['a cube on an edge', 'footing', turned(X, 45, [0, 0, 0], 'cube 20')],
  ['a cube on a corner', 'footing overhang?', turned('1, 1, 0', 54.7, [0, 0, 0], 'cube 20')],
  ['a plate tilted by 3°', 'footing overhang?', turned(X, 3, [0, 0, 0], 'cuboid 30, 30, 3')],
  ['a ring on edge', 'footing overhang?', turned(X, 90, [0, 0, 0], 'torus 15, 2')],
  ['a ring lying down', 'fine', 'torus 20, 4'],
  [
    'a band on edge',
    'footing overhang?',
    turned(X, 90, [0, 0, 0], 'cylinder 4, 12') + carve(turned(X, 90, [0, 1, 0], 'cylinder 6, 10')),
  ],
  ['a log lying down', 'fine', turned(X, 90, [0, 0, 0], 'cylinder 50, 6')],
  ['a pencil standing up', 'footing', 'cylinder 140, 3'],
  ['a card on its edge', 'footing', 'cuboid 60, 1.2, 100'],
  ['a stout tower', 'fine', 'cuboid 20, 20, 150'],
  ['a short post', 'fine', 'cylinder 25, 2.5'],
  ['a tall tube', 'fine', 'cylinder 120, 12\n' + carve(at(0, 0, -1, 'cylinder 130, 10.5'))],
  ['a tower on a plate', 'fine', plate + block(0, 0, 3, 8, 8, 70)],
  ['a tower that leans a little', 'fine', leaning(8, 60)],
  ['a tower that leans past its base', 'footing', leaning(35, 70)],
  [
    'a tripod on points',
    'footing overhang?',
    round(3, 20, (x, y) =>
      rod(2, [
        [x, y, 0],
        [0, 0, 50],
      ]),
    ),
  ],
  [
    'a tripod cut flat',
    'fine',
    round(3, 20, (x, y) =>
      rod(3, [
        [x, y, -3],
        [0, 0, 50],
      ]),
    ) +
      at(0, 0, 50, 'sphere 4') +
      floor,
  ],
  ['a goblet on a small foot', 'footing', 'cone 60, 1.5, 30'],
  ['a small die', 'fine', 'cube 6'],

  ['a stalactite', 'island', gate(24) + at(0, 0, 7, 'cone 8.5, 0, 3')],
  [
    'a hook that points down',
    'island overhang?',
    block(0, 0, 0, 20, 20, 40) +
      rod(2.5, [
        [0, 0, 25],
        [18, 0, 40],
        [28, 0, 22],
      ]),
  ],
  [
    'a branch that points up',
    'fine',
    block(0, 0, 0, 20, 20, 40) +
      rod(2.5, [
        [0, 0, 20],
        [18, 0, 42],
      ]),
  ],
  [
    'an arm that slopes down',
    'island overhang?',
    block(0, 0, 0, 20, 20, 40) +
      rod(2.5, [
        [0, 0, 35],
        [25, 0, 12],
      ]),
  ],
  [
    'a short leg',
    'island footing? overhang?',
    block(-12, 0, 0, 10, 10, 20) + block(12, 0, 4, 6, 6, 16) + block(-1, 0, 20, 32, 6, 4),
  ],
  ['a floating cube', 'island pieces', block(0, 0, 0, 20, 20, 5) + block(0, 0, 12, 10, 10, 10)],
  ['a cube just off the bed', 'island pieces', block(0, 0, 0, 20, 20, 5) + block(30, 0, 0.5, 10, 10, 10)],
  ['a ball in a sealed box', 'island pieces', 'cube 24\n' + carve('cube 18\n') + 'sphere 5'],
  ['a pin in a cup', 'fine', box(2, 2) + at(0, 0, 1, 'cylinder 15, 2')],
  ['studs on a wall', 'fine', block(0, 0, 0, 20, 20, 30) + sum(4, (i) => at(10, 0, 5 + 6 * i, 'sphere 2'))],

  ['two cubes apart', 'pieces', twoCubes(-3)],
  ['two cubes that meet along an edge', 'pieces', twoCubes(0)],
  ['two cubes that overlap by 0.1 along an edge', 'pieces', twoCubes(0.1)],
  ['two cubes that overlap by 2 along an edge', 'fine', twoCubes(2)],
  ['two cubes face to face', 'fine', block(0, 0, 0, 10, 10, 10) + block(10, 3, 0, 10, 10, 10)],
  ['two domes that touch', 'pieces', twoDomes(0)],
  ['two domes that overlap by 0.01', 'pieces', twoDomes(0.01)],
  ['two domes that overlap by 2', 'fine', twoDomes(2)],
  [
    'two posts that touch along a line',
    'pieces',
    at(0, 0, 0, 'cylinder 10, 6') + at(11.99, 0, 0, 'cylinder 10, 6'),
  ],
  ['a ball resting on a plate', 'pieces overhang?', plate + at(0, 0, 13, 'sphere 10')],
  ['a ball sunk in a plate', 'fine', plate + at(0, 0, 10, 'sphere 10') + floor],
  ['an hourglass with a waist of 0.3', 'pieces', hourglass(0.3)],
  ['an hourglass with a waist of 6', 'fine', hourglass(6)],
  ['a bar sawn in two', 'pieces', block(0, 0, 0, 40, 10, 10) + carve(block(0, 0, -1, 1, 20, 20))],
  ['letters with no plate', 'pieces', 'text "Sam", 20, 4'],
  [
    'a ring that is whole but for one pinch',
    'fine',
    twoCubes(0.1) + block(-8, 8, 0, 8, 24, 10) + block(2, 18, 0, 24, 8, 10),
  ],

  ['parts side by side', 'fine', part('box', box(2, 2)) + part('lid', block(40, 0, 0, 30, 30, 2))],
  ['parts stacked', 'fine', part('base', plate) + part('top', block(0, 0, 3, 20, 20, 10))],
  [
    'letters as a part on a plate',
    'fine',
    part('plate', plate) + part('name', at(-20, 0, 3, 'text "Sam", 12, 2')),
  ],
  ['a part that floats', 'island', part('box', box(2, 2)) + part('lid', block(40, 0, 5, 30, 30, 2))],
  ['a part that is a ball', 'footing', part('box', box(2, 2)) + part('ball', at(40, 0, 8, 'sphere 8'))],
  [
    'a part in two pieces, with another on it',
    'pieces',
    part('a', twoCubes(-3)) + part('b', block(0, 0, 10, 5, 5, 5)),
  ],

  ['a grain', 'size', 'cube 3'],
  ['a speck', 'size thin', 'cube 0.3'],
  ['a slab as large as the bed', 'fine', 'cuboid 220, 220, 4'],
  ['a slab larger than the bed', 'size', 'cuboid 240, 240, 4'],
  ['a bar that would fit only from corner to corner', 'size', 'cuboid 240, 10, 4'],
  ['a column taller than the printer', 'size', 'cylinder 300, 40'],
  ['a cube far from the origin', 'fine', block(5000, -7000, 900, 20, 20, 20)],
  [
    'a thin pipe far from the origin',
    'thin',
    `nsides = 32\n.radius = 10\n.innerRadius = 9.7\n${path([
      [3000, 3000, -2000],
      [3000, 3000, -1980],
    ])}tube`,
  ],
  [
    'a sheet',
    'open',
    `${path([
      [0, 0, 0],
      [20, 0, 0],
      [0, 20, 0],
    ])}polygon`,
  ],
  [
    'a sheet beside a cube',
    'open',
    `cube 10\n${path([
      [10, 0, 0],
      [30, 0, 0],
      [10, 20, 0],
    ])}polygon`,
  ],
];
