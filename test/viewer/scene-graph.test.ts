import { expect, test } from 'vitest';
import { SceneGraph } from '../../src/ui/viewer/scene-graph.js';
import { plainView } from '../../src/ui/viewer/view-choices.js';
import { path, scene } from './scenes.js';

const walked = path(
  [
    [0, 0, 0],
    [0, 60, 0],
  ],
  [0, 1],
);

/** How many more things are drawn when the move is selected. */
function glowing(role) {
  const graph = new SceneGraph();
  const displayed = { scene: scene({ paths: [walked] }), meshes: [] };
  const overlays = [{ role, meshes: [], paths: [walked.positions] }];
  const [plain, picked] = [null, { start: 5, end: 9 }].map((selected) => {
    graph.setContent({ displayed, selected, overlays, choices: plainView });
    return graph.scene.children.flatMap((layer) => layer.children).length;
  });
  return picked - plain;
}

test('a selected move glows, unless that would hide what a lesson marks as extra', () => {
  expect(glowing('missing')).toBeGreaterThan(0);
  expect(glowing('extra')).toBe(0);
});
