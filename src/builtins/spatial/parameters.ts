import type { ParameterKind } from '../declaration/description.js';

export function required<const K extends ParameterKind>(name: string, kind: K, suggested: string | number) {
  return { name, kind, suggested: String(suggested) };
}

export function optional<const K extends ParameterKind>(
  name: string,
  kind: K,
  fallback: string | number,
  suggested = fallback,
) {
  return { ...required(name, kind, suggested), optional: true, default: String(fallback) } as const;
}

export function xyz(x: number, y: number, z: number) {
  return [required('x', 'number', x), required('y', 'number', y), required('z', 'number', z)] as const;
}

/** A new block arrives working on the current path, or on a cube. */
export const A_PATH = required('path', 'path', 'path');
export const A_SOLID = required('solid', 'solid', 'cube 20');
