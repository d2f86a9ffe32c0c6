import {
  BackSide,
  Color,
  CustomBlending,
  DoubleSide,
  FrontSide,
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
import { darkPalette, lightPalette, type Ink } from './palette.js';
import { bandShader, creaseShader, dotShader, fillShader, gridShader, solidShader } from './shaders.js';

/** Wide lines are costly, so a stroke has a hairline form for long paths. */
export interface Stroke {
  readonly wide: LineMaterial;
  readonly hair: LineBasicMaterial;
}

/** How an `Outline` is drawn. */
export interface OutlineStyle {
  readonly fill: Record<'solid' | 'sheet', ShaderMaterial>;
  readonly boldFill: Record<'solid' | 'sheet', ShaderMaterial>;
  readonly bands: readonly ShaderMaterial[];
}

const STRIPES = 1;
const SPOTS = 2;
/** How many times as strong a fill is when it stands in for an outline. */
const BOLD = 5;
const DIMMED_VEIL = 0.62;
/** How far apart the copies of a crease are drawn on a dense screen, in CSS pixels. */
const CREASE_SPREAD = 0.2;

const blended = { transparent: true, depthWrite: false };
const onTop = { ...blended, depthTest: false };
/** Faces stand back a little, so that the lines on them show. */
const behindLines = { polygonOffset: true, polygonOffsetFactor: 1.25, polygonOffsetUnits: 2 };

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
  readonly #size = new Vector2();
  readonly #creaseReach = new Vector2();
  readonly #millimetresPerPixel = { value: 1 };

  readonly solid = this.#surface({ veil: this.#veil }, behindLines);
  readonly sheet = this.#surface({ veil: this.#veil }, { ...behindLines, side: DoubleSide });
  readonly glass = {
    outer: this.#surface({ veil: this.#veil, opacity: 0.11, glass: 0.4 }, { ...blended, side: DoubleSide }),
    front: this.#surface({ veil: this.#veil, opacity: 0.55, glass: 0.4 }, blended),
    back: this.#surface({ veil: this.#veil, opacity: 0.55, glass: 0.4 }, { ...blended, side: BackSide }),
  };
  readonly crease = new ShaderMaterial({
    ...creaseShader,
    ...blended,
    uniforms: {
      ...wrap({ veil: this.#veil, reach: this.#creaseReach, spacing: 1, overDark: false }),
      millimetresPerPixel: this.#millimetresPerPixel,
    },
  });
  readonly wire = this.#surface({ veil: this.#veil, lit: 0 }, { wireframe: true });
  readonly cursor = this.#surface({ lit: 0.45 }, { transparent: true });
  readonly faintCursor = this.#surface({ lit: 0.45, opacity: 0.5 }, onTop);
  readonly overlays = {
    ghost: this.#surface(
      { paint: this.#paint('ghost', 1), opacity: 0.3 },
      { ...blended, polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 4 },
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
  /** Yellow and black together stand out on a model of any colour. */
  readonly printMarks = {
    hidden: this.#fill(this.#paint('hazard', 0.55), {}, this.#paint('darkCasing', 0.55)),
    seen: this.#fill(this.#paint('hazard', 1), { depthTest: true }, this.#paint('darkCasing', 1)),
    pins: [this.#dot('darkCasing', 24), this.#dot('hazard', 18), this.#dot('darkCasing', 11)],
  };
  readonly sector = this.#fill(this.#paint('turn', 0.16));
  readonly outlines: Record<'selection' | 'former', OutlineStyle> = {
    selection: this.#outline(
      1,
      ['glow', 0.16],
      [
        ['darkCasing', 7],
        ['glow', 5],
        ['darkCasing', 2],
      ],
    ),
    former: this.#outline(
      2,
      ['lightCasing', 0.1],
      [
        ['darkCasing', 2.75],
        ['lightCasing', 1.75],
      ],
    ),
  };

  readonly strokes = {
    loose: this.#stroke('path', 3),
    line: this.#stroke('plan', 2.5),
    guide: this.#stroke('guide', 1.5, [7, 5]),
    glow: onTopOfAll(this.#stroke('glow', 6)),
    glowCasing: onTopOfAll(this.#stroke('darkCasing', 8.5)),
    stand: onTopOfAll(this.#stroke('cursor', 1.75)),
    standCasing: onTopOfAll(this.#stroke('lightCasing', 4)),
    turn: onTopOfAll(this.#stroke('turn', 3.5)),
    turnCasing: onTopOfAll(this.#stroke('backdrop', 6.5)),
    earlierTurn: onTopOfAll(this.#stroke('turn', 1.75)),
    jump: onTopOfAll(this.#stroke('path', 3, [3, 6])),
    ghost: this.#stroke('ghostPath', 12),
    missing: this.#stroke('missing', 5, [10, 8]),
    extra: this.#stroke('extra', 5, [4, 6]),
    open: onTopOfAll(this.#stroke('open', 4)),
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
    for (const dot of [this.dots.glow, ...this.printMarks.pins]) dot.depthTest = false;
    this.setDark(false);
  }

  get creaseCopies(): number {
    return this.#pixelRatio.value > 1.5 ? 3 : 1;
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
    this.#size.copy(size);
    this.#pixelRatio.value = pixelRatio;
    this.#millimetresPerPixel.value = millimetresPerPixel;
    this.#creaseReach.setScalar(this.creaseCopies > 1 ? 2 * CREASE_SPREAD : 0).divide(size);
    for (const material of this.#dashed) material.dashScale = 1 / millimetresPerPixel;
  }

  #paint(ink: Ink, strength: number): Vector4 {
    const paint = new Vector4(0, 0, 0, strength);
    this.#paints.push([paint, ink]);
    return paint;
  }

  #surface(values: Record<string, unknown>, options: ShaderMaterialParameters): ShaderMaterial {
    const none = new Vector4(0, 0, 0, 0);
    const uniforms = wrap({ paint: none, veil: none, lit: 1, opacity: 1, glass: 0, pattern: 0, ...values });
    return new ShaderMaterial({
      ...solidShader,
      ...options,
      uniforms: { ...uniforms, pixelRatio: this.#pixelRatio },
    });
  }

  #fill(paint: Vector4, options: ShaderMaterialParameters = {}, stripe = paint): ShaderMaterial {
    const uniforms = { ...wrap({ paint, stripe }), pixelRatio: this.#pixelRatio };
    return new ShaderMaterial({ ...fillShader, ...onTop, side: DoubleSide, ...options, uniforms });
  }

  /** Each band reaches so many pixels out from the fill, and is drawn over those before it. */
  #outline(stencilRef: number, [ink, opacity]: [Ink, number], bands: [Ink, number][]): OutlineStyle {
    const outside = { stencilWrite: true, stencilRef, stencilFunc: NotEqualStencilFunc };
    // A pixel is marked as it is filled, so it is filled once however many faces cover it.
    const marking = { ...outside, stencilZPass: ReplaceStencilOp };
    const fills = (paint: Vector4, stripe = paint) => ({
      solid: this.#fill(paint, { ...marking, side: FrontSide }, stripe),
      sheet: this.#fill(paint, marking, stripe),
    });
    return {
      fill: fills(this.#paint(ink, opacity)),
      boldFill: fills(this.#paint(ink, BOLD * opacity), this.#paint('darkCasing', BOLD * opacity)),
      bands: bands.map(([colour, reach]) => {
        const uniforms = wrap({ ink: this.#inks[colour], reach, size: this.#size });
        return new ShaderMaterial({ ...bandShader, ...onTop, ...outside, uniforms });
      }),
    };
  }

  #stroke(ink: Ink, linewidth: number, dashes?: readonly [dash: number, gap: number]): Stroke {
    const wide = new LineMaterial({ ...blended, linewidth });
    const hair = new LineBasicMaterial(blended);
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
      ...blended,
      uniforms: { ...uniforms, pixelRatio: this.#pixelRatio },
    });
  }
}

function onTopOfAll(stroke: Stroke): Stroke {
  stroke.wide.depthTest = stroke.hair.depthTest = false;
  return stroke;
}

function wrap(values: Record<string, unknown>): Record<string, { value: unknown }> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
}
