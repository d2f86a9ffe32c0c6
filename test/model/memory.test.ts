import { expect, test, vi } from 'vitest';
import { buildProgram } from '../../src/engine/run.js';
import { loadKernel } from '../../src/geometry/model/kernel.js';
import { add, square } from './shapes.js';

const instantiate = vi.spyOn(WebAssembly, 'instantiate');
const { unite } = await loadKernel();
const { instance } = await instantiate.mock.results[0].value;
const exported = Object.values(instance.exports);
const memory = exported.find((value) => value instanceof WebAssembly.Memory);

test('the memory of Manifold levels off, whether uniting succeeds or fails', async () => {
  const source = 'nsides = 40\nball = sphere 10\npart "a"\nhull ball - cube 19\npart "b"\nball and cube 18';
  const [{ positions, triangles, colors }] = (await buildProgram({ source: 'sphere 10' })).model.meshes;
  const ball = {
    kind: 'shell',
    mesh: { positions: Float64Array.from(positions), triangles, colors },
    site: 0,
  };
  const sizeAfter = async (runs) => {
    for (let run = 0; run < runs; run++) {
      expect((await buildProgram({ source })).model).not.toBeNull();
      expect(() => unite([add(ball), add({ ...square(1), kind: 'shell' })])).toThrow();
    }
    return memory.buffer.byteLength;
  };
  const warm = await sizeAfter(3);
  expect(await sizeAfter(process.env.LONG_RUN ? 500 : 40)).toBe(warm);
});
