interface LibraryFunction {
  readonly count: number;
  /** The Madeup function to call. Without one, the arguments become a list. */
  readonly builtin?: string;
  readonly givesPoint?: boolean;
}

export const functions = new Map<string, LibraryFunction>([
  ['box', { count: 3, builtin: 'cuboid' }],
  ['cuboid', { count: 3, builtin: 'cuboid' }],
  ['cube', { count: 1, builtin: 'cube' }],
  ['sphere', { count: 1, builtin: 'sphere' }],
  ['cylinder', { count: 2, builtin: 'cylinder' }],
  ['cone', { count: 2, builtin: 'cone' }],
  ['mesh', { count: 2, builtin: 'mesh' }],
  ['vector', { count: 3, givesPoint: true }],
  ['backend', { count: 3, builtin: 'backend', givesPoint: true }],
]);

export const helpers = {
  backend: `to backend a, b, c
  return (a + b + c) // 3
end`,
  mesh: `to mesh corners, faces
  triangles = {}
  for face in faces
    for corner in 2..face.length - 1
      append triangles, {face[0], face[corner - 1], face[corner]}
    end
  end
  return trimesh corners, triangles
end`,
};

/** Every name that the helpers and the importer use for themselves. */
export const ownNames = [...functions.keys(), 'print', 'append', 'trimesh', 'triangles', 'face', 'corner'];
