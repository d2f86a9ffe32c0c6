import { Vector3 } from 'three';
import type { CallSite } from '../../language/runtime/sites.js';
import type { Span } from '../../language/source.js';
import type { DisplayedScene } from './displayed-scene.js';

const holds = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

function flagChains(sites: readonly CallSite[], matches: (span: Span) => boolean): Uint8Array {
  const flags = new Uint8Array(sites.length);
  // A caller is usually listed before its callees, so most chains end at the first step.
  sites.forEach((_, index) => {
    let link = index;
    while (link >= 0 && !flags[link] && !matches(sites[link].span)) link = sites[link].caller;
    if (link >= 0) flags[index] = 1;
  });
  return flags;
}

/**
 * For each site, 1 if it lies in the span or was reached through a call that does.
 * A span inside a call, such as one of its numbers, stands for that call.
 */
export function sitesWithin(sites: readonly CallSite[], span: Span): Uint8Array {
  if (sites.some((site) => holds(span, site.span))) return flagChains(sites, (other) => holds(span, other));
  let call: Span | null = null;
  for (const site of sites) if (holds(site.span, span) && (!call || holds(call, site.span))) call = site.span;
  return flagChains(sites, (other) => call !== null && holds(call, other));
}

/** The places in the program that made something in view, each once, in the order of the text. */
export function visibleSpans({ scene, meshes }: DisplayedScene): Span[] {
  if (!scene) return [];
  const seen = new Uint8Array(scene.sites.length);
  for (const { sites } of [...meshes, ...scene.paths.filter((path) => path.role !== 'used')]) {
    for (const site of sites) seen[site] = 1;
  }
  const spans = scene.sites.filter((_, index) => seen[index]).map(({ span }) => span);
  const unique = new Map(spans.map((span) => [`${span.start} ${span.end}`, span]));
  return [...unique.values()].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The vertex that is `index` steps along the paths, counting round again past either end. */
export function vertexAt(
  { scene, meshes }: DisplayedScene,
  index: number,
): { readonly point: Vector3; readonly number: number; readonly count: number } | null {
  const walked = scene?.paths.length ? scene.paths : meshes;
  const count = walked.reduce((sum, { positions }) => sum + positions.length / 3, 0);
  const wrapped = ((index % count) + count) % count;
  let offset = wrapped * 3;
  for (const { positions } of walked) {
    if (offset < positions.length)
      return { point: new Vector3().fromArray(positions, offset), number: wrapped + 1, count };
    offset -= positions.length;
  }
  return null;
}
