import fc from 'fast-check';

/** Round numbers, as children choose them, land on old lines and corners far more often than random ones do. */
const length = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(10, 10, 10, 5, 20, 3, 1, 0, -10, 0.5) },
  { weight: 1, arbitrary: fc.integer({ min: -200, max: 200 }).map((n) => n / 10) },
);
const angle = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(90, 90, -90, 180, 45, 60, 120, 144, 72, 30, 135, 150, 170, 51, 1) },
  { weight: 1, arbitrary: fc.integer({ min: -360, max: 360 }) },
);
const coordinate = fc.integer({ min: -3, max: 3 }).map((n) => 5 * n);
const call = (name: string, ...args) => fc.tuple(...args).map((values) => `${name} ${values.join(', ')}`);
const lines = (...parts) => fc.tuple(...parts).map((all) => all.flat().filter(Boolean).join('\n'));
const sometimes = (line) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant('') }, { weight: 1, arbitrary: line });
const choice = (...options) => fc.constantFrom(...options);

function walk(turn, jump, extra = fc.constant('')) {
  const stride = lines(extra, call('move', length), turn);
  const loop = lines(
    call('repeat', fc.integer({ min: 2, max: 9 })),
    fc.array(stride, { minLength: 1, maxLength: 2 }),
    choice('end'),
  );
  const step = fc.oneof({ weight: 4, arbitrary: stride }, { weight: 2, arbitrary: loop }, jump);
  return lines(
    choice('moveto 0, 0, 0'),
    fc.array(step, { minLength: 1, maxLength: 5 }),
    sometimes(choice('home')),
  );
}

const yaw = call('yaw', angle);
const anyTurn = fc.oneof(yaw, yaw, call('pitch', angle), lines(call('roll', angle), yaw));
const radius = call('.radius =', choice(1, 2, 3, 0.6, 5, 0));
const colour = choice('.rgb = {0, 0, 1}', '.rgb = {1, 1, 0}');
const sides = call('nsides =', choice(4, 4, 3, 5, 8, 12));
const modifier = fc.oneof(
  call('rotate', choice(1, 0), choice(1, 0), choice(1), angle),
  call('scale', choice(-1, 2, 1), choice(1, 0.5), choice(1, -1, 3)),
  call('translate', coordinate, coordinate, coordinate),
);

export const flatWalk = walk(yaw, call('moveto', coordinate, coordinate));
export const spaceWalk = walk(anyTurn, call('moveto', coordinate, coordinate, coordinate));
const paintedWalk = walk(
  anyTurn,
  call('moveto', coordinate, coordinate, coordinate),
  sometimes(fc.oneof(radius, colour)),
);
const anyWalk = fc.oneof(flatWalk, spaceWalk, paintedWalk);
const outline = fc.oneof(flatWalk, lines(anyTurn, flatWalk), spaceWalk);
const axis = choice('0, 0, 1', '0, 1, 0', '1, 0, 0', '1, 1, 0', '1, 2, 3');
const bends = choice('', '', '', 'maxBend:30', 'maxBend:10', 'twist:0');

const ending = (path, solidifier) => lines(sides, sometimes(modifier), path, sometimes(modifier), solidifier);
const saved = (name: string, path) => lines(path, choice(`${name} = path`));
const polygonAt = (z) =>
  fc
    .tuple(
      fc.integer({ min: 1, max: 7 }),
      choice(1, 1, -1, 2),
      choice(5, 10),
      choice(0, 45, 180),
      coordinate,
      z,
    )
    .map(
      ([n, way, r, from, x, up]) =>
        `for i to ${n} polarto ${r}, ${from} + ${way} * 360 * i // ${n}, {${x}, 0, ${up}}`,
    );

/** Each is a family of whole programs that end in one solidifier. */
export const programs = {
  dowel: ending(anyWalk, call('dowel', bends)),
  tube: ending(
    lines(choice('.innerRadius = 0.3', '.radius = 2\n.innerRadius = 1.5'), anyWalk),
    call('tube', bends),
  ),
  'spheres and boxes': ending(lines(radius, anyWalk), choice('spheres', 'boxes')),
  extrude: ending(outline, call('extrude', fc.oneof(choice('0, 0, 1'), axis), length)),
  revolve: ending(outline, call('revolve', axis, choice(360, 360, 90, 180, -270, 350))),
  network: ending(lines(saved('a', anyWalk), saved('b', anyWalk)), call('network {a, b},', choice(0.5, 2))),
  blobs: ending(
    lines(call('.halflife =', choice(2, 4)), flatWalk),
    call('blobs', choice(2, 3), choice(20, 50, 100)),
  ),
};

const size = choice(10, 10, 20, 5, 3, 1, 0.5, 12.3);
const shapes = {
  cube: call('cube', size),
  cuboid: call('cuboid', size, size, size),
  sphere: call('sphere', size),
  cylinder: fc.oneof(call('cylinder', size, size), call('cylinder', size, choice(0, 5), size)),
  cone: fc.oneof(call('cone', size, size), call('cone', size, size, size)),
  pyramid: call('pyramid', size, size),
  roof: call('roof', size, size, size),
  torus: call('torus', size, fc.oneof(size, choice(9.999, 10.001, 4.9999999))),
  roundbox: call('roundbox', size, size, size, choice(0, 0.25, 1, 2.5, 4.9999, 5, 100)),
  text: call('text', choice('"A"', '"B8"', '"Zoë"', '"fj"', '"Я &"', 10), size, choice(2, -2, 0.5, 10)),
};
const roundness = fc.oneof(sides, sides, sides, choice('nsides = 7', 'nsides = 24', ''));
const placed = (shape) =>
  lines(sometimes(modifier), call('moveto', coordinate, coordinate, choice(0, 0, 5)), shape);
const anyShape = fc.oneof(
  ...Object.entries(shapes).flatMap(([name, shape]) => (name === 'text' ? [] : [shape])),
);
const stacked = lines(
  sometimes(anyTurn),
  anyShape.map((shape) => `place ${shape}\nclimb`),
);
const named = (name: string) => placed(anyShape.map((shape) => `${name} = ${shape}`));

export const drilled = (block: string) =>
  lines(
    sides,
    choice(block),
    stacked,
    anyTurn,
    call('drill', size),
    sometimes(choice('cutflat', 'cutbase 0.5')),
  );

/** Ready shapes. None has a size of 0, and none is carved away, so each must give a solid. */
export const primitives = {
  ...Object.fromEntries(
    Object.entries(shapes).map(([name, shape]) => [name, lines(roundness, placed(shape))]),
  ),
  'shapes that overlap or touch': lines(sides, placed(anyShape), placed(anyShape), placed(anyShape)),
  'a carved block': lines(
    sides,
    choice('a = cuboid 300, 20, 10'),
    named('b'),
    named('c'),
    choice('identity\na - b - c', 'identity\na - (b + c)'),
  ),
  'a stack of placed shapes': lines(sides, stacked, stacked, stacked),
  'a drilled block': drilled('place cuboid 300, 20, 60'),
  hull: lines(sides, named('a'), named('b'), choice('hull a + b')),
};

/** Programs that lay out a surface, which may well pass through itself. */
export const surfaces = {
  loft: lines(
    saved('a', fc.oneof(polygonAt(choice(0)), flatWalk)),
    saved('b', polygonAt(choice(10, -5))),
    sometimes(modifier),
    saved('c', polygonAt(choice(20, 10, 5))),
    choice('identity'),
    choice('loft {a, b}', 'loft {a, b, c}', 'loft {a, b, c, a}'),
  ),
  surface: fc
    .tuple(
      choice(0, 1, 2, 3, 5),
      choice(1, 1, 2),
      choice(30, 45, 90),
      choice(45, 60, 120),
      choice(0, 0, 1, 4),
    )
    .map(([ring, laps, a, b, lift]) =>
      [
        `for a through ${360 * laps} by ${a}`,
        `  for b through 360 by ${b}`,
        `    d = ${ring} + 3 * (cos b)`,
        `    moveto d * (cos a), d * (sin a), 3 * (sin b) + ${lift} * (sin a * 3 // ${laps})`,
        '  end',
        'end',
        `surface ${360 / b + 1}, ${(360 * laps) / a + 1}`,
      ].join('\n'),
    ),
  trimesh: fc
    .array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 6, maxLength: 6 })
    .map((points) => points.map((point) => `{${point.join(', ')}}`).join(', '))
    .map(
      (points) =>
        `trimesh {${points}}, {{0, 2, 4}, {2, 1, 4}, {1, 3, 4}, {3, 0, 4}, {2, 0, 5}, {1, 2, 5}, {3, 1, 5}, {0, 3, 5}}`,
    ),
  distort: lines(
    choice(
      '{|x|, y, z + x // 4}',
      '{x, y, z * x // 5}',
      '{-x, y, z}',
      '{x * x // 5, y + x, z}',
      '{x + 9 * (sin 20 * y), y * z // 9, z}',
    ).map((place) => `to bend x, y, z = ${place}`),
    sides,
    call('.radius =', choice(5, 8)),
    call('moveto', choice(0, 1, 5), choice(0, 2), choice(0, 3)),
    choice('distort @bend, spheres', 'distort @bend, boxes'),
  ),
};
