import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { DisplayedScene } from './displayed-scene.js';

export function triangleCount(meshes: readonly Pick<PartMesh, 'sites'>[]): number {
  return meshes.reduce((sum, { sites }) => sum + sites.length, 0);
}

/** Some of each mesh's faces, over the same vertices. A mesh that has none is left out. */
export function facesWhere(
  meshes: readonly PartMesh[],
  isKept: (site: number, face: number) => boolean,
): PartMesh[] {
  return meshes.flatMap((mesh) => {
    const triangles = new Uint32Array(mesh.triangles.length);
    const sites = new Uint32Array(mesh.sites.length);
    let count = 0;
    for (let face = 0; face < sites.length; face++) {
      if (!isKept(mesh.sites[face], face)) continue;
      for (let corner = 0; corner < 3; corner++)
        triangles[3 * count + corner] = mesh.triangles[3 * face + corner];
      sites[count++] = mesh.sites[face];
    }
    if (count === sites.length) return mesh;
    return count === 0
      ? []
      : { ...mesh, triangles: triangles.slice(0, 3 * count), sites: sites.slice(0, count) };
  });
}

/** The displayed parts' solids as they were made, each one whole. */
export function previewMeshes({ scene, meshes }: DisplayedScene): PartMesh[] {
  const parts = new Set(meshes.map(({ part }) => part));
  return (scene?.uncarved ?? scene?.meshes ?? []).filter(({ part }) => parts.has(part));
}

/** The faces that are not in the preview, which cutters left. On their own they are sheets. */
export function carvedFaces(displayed: DisplayedScene): PartMesh[] {
  const added = new Uint8Array(displayed.scene?.sites.length ?? 0);
  for (const { sites } of previewMeshes(displayed)) for (const site of sites) added[site] = 1;
  return facesWhere(displayed.meshes, (site) => !added[site]).map((mesh) => ({ ...mesh, sheet: true }));
}
