/** The functions that an imported pattern calls. */
export const helpers = {
  travel: `to travel start, distance, angle
  return start + distance * {(cos angle), -(sin angle)}
end`,
  along: `to along start, distance, vector
  return start + distance * (normalize vector)
end`,
  join: `to join start, finish, label
  moveto start
  moveto finish
  line label
end`,
  squareOff: `to squareOff start, direction, label
  reach = 5
  for point in points
    reach = max reach, 2 + (dot point - start, direction)
  end
  moveto start
  moveto start + reach * direction
  guide label
end`,
};

/** Every name that the helpers and the importer use for themselves. */
export const ownNames = [
  ...Object.keys(helpers),
  ...'slider scale sin cos normalize magnitude dot max moveto line guide points point reach across down'.split(
    ' ',
  ),
];
