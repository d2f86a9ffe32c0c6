import { LinearSRGBColorSpace, WebGLRenderer } from 'three';

/** A renderer on a canvas of its own, or null where there is no WebGL. */
export function newRenderer(options: WebGLContextAttributes): WebGLRenderer | null {
  const canvas = document.createElement('canvas');
  try {
    const context = canvas.getContext('webgl2', { alpha: true, stencil: true, ...options });
    if (!context) return null;
    const renderer = new WebGLRenderer({ canvas, context, stencil: true });
    renderer.outputColorSpace = LinearSRGBColorSpace;
    renderer.setClearColor(0, 0);
    return renderer;
  } catch {
    // Some blocked or broken drivers throw instead of giving null.
    return null;
  }
}
