import {
  Color,
  CustomBlending,
  DoubleSide,
  LinearSRGBColorSpace,
  LineBasicMaterial,
  NotEqualStencilFunc,
  OneFactor,
  ReplaceStencilOp,
  ShaderMaterial,
  Vector2,
  Vector4,
  type ShaderMaterialParameters,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { dotShader, gridShader, haloShader, solidShader } from './shaders.js';

const lightPalette = {
  backdrop: 0xf1f3fa,
  grid: 0x6b75a0,
  path: 0x4f46e5,
  plan: 0x1d2340,
  guide: 0x6b7394,
  glow: 0xffb300,
  ghost: 0x7d8cc4,
  ghostPath: 0xaab4e4,
  missing: 0x1583e0,
  extra: 0xffa51f,
  open: 0xc400c9,
  x: 0xd23c4b,
  y: 0x1f9254,
  z: 0x2f6fe0,
};
type Ink = keyof typeof lightPalette;

const darkPalette: Record<Ink, number> = {
  ...lightPalette,
  backdrop: 0x1b1f31,
  grid: 0x8791bd,
  path: 0xa9a3ff,
  plan: 0xeef0fa,
  guide: 0x98a0c0,
  glow: 0xffd54a,
  ghost: 0xb3c0f2,
  ghostPath: 0x5d6799,
  missing: 0x3da2f5,
  open: 0xff7bff,
  x: 0xf07882,
  y: 0x55c98a,
  z: 0x74a5ff,
};

/** Wide lines are costly, so a stroke has a hairline form for long paths. */
export interface Stroke {
  readonly wide: LineMaterial;
  readonly hair: LineBasicMaterial;
}

const STRIPES = 1;
const SPOTS = 2;
const DIMMED_VEIL = 0.62;
const HALO_PIXELS = 5;

const seeThrough = { transparent: true, depthWrite: false };
const onTop = { ...seeThrough, depthTest: false };
/** Paints each pixel once, however many faces cover it. */
const once = {
  stencilWrite: true,
  stencilRef: 1,
  stencilFunc: NotEqualStencilFunc,
  stencilZPass: ReplaceStencilOp,
};

/** Every material. They outlive the meshes that use them, so each shader is compiled only once. */
export class Materials {
  readonly #inks = Object.fromEntries(Object.keys(lightPalette).map((ink) => [ink, new Color()])) as Record<
    Ink,
    Color
  >;
  readonly #paints: [Vector4, Ink][] = [];
  readonly #dashed: LineMaterial[] = [];
  readonly #pixelRatio = { value: 1 };
  readonly #veil = this.#paint('backdrop', 0);
  readonly #haloReach = new Vector2();

  readonly solid = this.#surface({ veil: this.#veil }, { polygonOffset: true, polygonOffsetFactor: 1 });
  readonly sheet = this.#surface(
    { veil: this.#veil },
    { polygonOffset: true, polygonOffsetFactor: 1, side: DoubleSide },
  );
  readonly wire = this.#surface({ veil: this.#veil, lit: 0 }, { wireframe: true });
  readonly cursor = this.#surface({ lit: 0.45 }, { transparent: true });
  readonly faintCursor = this.#surface({ lit: 0.45, opacity: 0.2 }, onTop);
  readonly overlays = {
    ghost: this.#surface(
      { paint: this.#paint('ghost', 1), opacity: 0.3 },
      { ...seeThrough, polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 4 },
    ),
    missing: this.#surface(
      { paint: this.#paint('missing', 1), opacity: 0.7, pattern: STRIPES },
      { transparent: true },
    ),
    extra: this.#surface(
      { paint: this.#paint('extra', 1), lit: 0.7, opacity: 0.9, pattern: SPOTS },
      { transparent: true },
    ),
  };
  readonly glow = this.#flat(0.16, new Vector2());
  readonly strongGlow = this.#flat(0.55, new Vector2());
  readonly halo = this.#flat(1, this.#haloReach);

  readonly strokes = {
    loose: this.#stroke('path', 3),
    line: this.#stroke('plan', 2.5),
    guide: this.#stroke('guide', 1.5, [7, 5]),
    glow: this.#stroke('glow', 6),
    ghost: this.#stroke('ghostPath', 12),
    missing: this.#stroke('missing', 5, [10, 8]),
    extra: this.#stroke('extra', 5, [4, 6]),
    open: this.#stroke('open', 4),
    x: this.#stroke('x', 1.75),
    y: this.#stroke('y', 1.75),
    z: this.#stroke('z', 1.75),
  };
  readonly dots = { loose: this.#dot('path', 11), line: this.#dot('plan', 8), glow: this.#dot('glow', 16) };

  // It blends without being marked transparent, so that it is drawn before the model and never across it.
  readonly grid = new ShaderMaterial({
    ...gridShader,
    depthTest: false,
    blending: CustomBlending,
    blendSrcAlpha: OneFactor,
    uniforms: wrap({ ink: this.#inks.grid, shift: new Vector2(), focus: new Vector2(), major: 10, reach: 1 }),
  });

  constructor() {
    for (const { wide, hair } of [this.strokes.glow, this.strokes.open])
      wide.depthTest = hair.depthTest = false;
    this.dots.glow.depthTest = false;
    this.setDark(false);
  }

  setDark(dark: boolean): void {
    const palette = dark ? darkPalette : lightPalette;
    for (const [ink, colour] of Object.entries(this.#inks)) {
      colour.setHex(palette[ink as Ink], LinearSRGBColorSpace);
    }
    for (const [paint, ink] of this.#paints) {
      const { r, g, b } = this.#inks[ink];
      paint.set(r, g, b, paint.w);
    }
  }

  setDimmed(dimmed: boolean): void {
    const opacity = dimmed ? 1 - DIMMED_VEIL : 1;
    this.#veil.w = 1 - opacity;
    for (const role of ['loose', 'line', 'guide'] as const) {
      this.strokes[role].wide.opacity = this.strokes[role].hair.opacity = opacity;
    }
    for (const dot of [this.dots.loose, this.dots.line]) dot.uniforms.opacity.value = opacity;
  }

  /** Keeps dots, dashes and outlines the same size on the screen at any zoom. */
  setScale(size: Vector2, pixelRatio: number, millimetresPerPixel: number): void {
    this.#pixelRatio.value = pixelRatio;
    this.#haloReach.set((2 * HALO_PIXELS) / size.x, (2 * HALO_PIXELS) / size.y);
    for (const material of this.#dashed) material.dashScale = 1 / millimetresPerPixel;
  }

  #paint(ink: Ink, strength: number): Vector4 {
    const paint = new Vector4(0, 0, 0, strength);
    this.#paints.push([paint, ink]);
    return paint;
  }

  #surface(values: Record<string, unknown>, options: ShaderMaterialParameters): ShaderMaterial {
    const none = new Vector4(0, 0, 0, 0);
    const uniforms = wrap({ paint: none, veil: none, lit: 1, opacity: 1, pattern: 0, ...values });
    return new ShaderMaterial({
      ...solidShader,
      ...options,
      uniforms: { ...uniforms, pixelRatio: this.#pixelRatio },
    });
  }

  #flat(opacity: number, reach: Vector2): ShaderMaterial {
    const uniforms = wrap({ paint: this.#paint('glow', opacity), reach });
    return new ShaderMaterial({ ...haloShader, ...onTop, ...once, side: DoubleSide, uniforms });
  }

  #stroke(ink: Ink, linewidth: number, dashes?: readonly [dash: number, gap: number]): Stroke {
    const wide = new LineMaterial({ ...seeThrough, linewidth });
    const hair = new LineBasicMaterial(seeThrough);
    wide.color = hair.color = this.#inks[ink];
    if (dashes) {
      wide.dashed = true;
      [wide.dashSize, wide.gapSize] = dashes;
      this.#dashed.push(wide);
    }
    return { wide, hair };
  }

  #dot(ink: Ink, size: number): ShaderMaterial {
    const uniforms = wrap({ ring: this.#inks[ink], middle: this.#inks.backdrop, size, opacity: 1 });
    return new ShaderMaterial({
      ...dotShader,
      ...seeThrough,
      uniforms: { ...uniforms, pixelRatio: this.#pixelRatio },
    });
  }
}

function wrap(values: Record<string, unknown>): Record<string, { value: unknown }> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
}
