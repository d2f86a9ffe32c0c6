// Paints blocks on a canvas, shape by shape. Loaded as an image, their SVG would have neither the page's fonts nor its styles.

/** Pixels for each unit of the workspace: sharp on a slide. */
const BEST_SCALE = 3;
const LEAST_SCALE = 0.75;
/** The largest canvas that every browser makes. */
const MOST = { side: 16_000, pixels: 16_000_000 };

type Stroke = (context: CanvasRenderingContext2D) => void | Promise<void>;

function outlineOf(shape: SVGPathElement | SVGRectElement, style: CSSStyleDeclaration): Stroke {
  const path = new Path2D(shape.getAttribute('d') ?? '');
  if (shape instanceof SVGRectElement) {
    const { x, y, width, height } = shape.getBBox();
    path.roundRect(x, y, width, height, shape.rx.baseVal.value);
  }
  const {
    fill,
    fillOpacity,
    stroke,
    strokeOpacity,
    strokeWidth,
    strokeDasharray,
    strokeLinecap,
    strokeLinejoin,
  } = style;
  return (context) => {
    Object.assign(context, { fillStyle: fill, globalAlpha: Number(fillOpacity) });
    if (fill !== 'none') context.fill(path);
    Object.assign(context, { strokeStyle: stroke, globalAlpha: Number(strokeOpacity) });
    Object.assign(context, {
      lineWidth: parseFloat(strokeWidth),
      lineCap: strokeLinecap,
      lineJoin: strokeLinejoin,
    });
    context.setLineDash(strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
    if (stroke !== 'none') context.stroke(path);
  };
}

function letteringOf(text: SVGTextElement, style: CSSStyleDeclaration): Stroke {
  const { x, y, width, height } = text.getBBox();
  const words = text.textContent;
  const { fill, fontStyle, fontWeight, fontSize, fontFamily, direction, textDecorationLine } = style;
  return (context) => {
    const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    Object.assign(context, { fillStyle: fill, font, direction, textAlign: 'center' });
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(words);
    context.fillText(words, x + width / 2, y + (height + ascent - descent) / 2);
    if (textDecorationLine === 'line-through') context.fillRect(x, y + height / 2, width, 1.5);
  };
}

function imageOf(element: SVGImageElement): Stroke {
  const { x, y, width, height } = element.getBBox();
  const image = Object.assign(new Image(width, height), { src: element.href.baseVal });
  return async (context) => {
    await image.decode();
    context.drawImage(image, x, y, width, height);
  };
}

function strokeOf(element: Element, style: CSSStyleDeclaration): Stroke | null {
  if (element instanceof SVGPathElement || element instanceof SVGRectElement)
    return outlineOf(element, style);
  if (element instanceof SVGTextElement) return letteringOf(element, style);
  return element instanceof SVGImageElement ? imageOf(element) : null;
}

/**
 * A PNG of a part of some drawn blocks, on nothing; null if it would be too large to read. The drawing is measured
 * at once, so it may change while the picture is being made.
 */
export function paintBlocks(drawing: SVGGraphicsElement, area: DOMRect): Promise<Blob> | null {
  const { x, y, width, height } = area;
  const scale = Math.min(
    BEST_SCALE,
    MOST.side / Math.max(width, height),
    Math.sqrt(MOST.pixels / (width * height)),
  );
  if (scale < LEAST_SCALE) return null;
  const matrixOf = (element: Element) => DOMMatrix.fromMatrix((element as SVGGraphicsElement).getCTM()!);
  const toCanvas = new DOMMatrix().scale(scale).translate(-x, -y).multiply(matrixOf(drawing).inverse());

  const strokes: [DOMMatrix, Stroke][] = [];
  const measure = (element: Element) => {
    const style = getComputedStyle(element);
    if (style.display === 'none') return;
    const stroke = strokeOf(element, style);
    if (stroke) strokes.push([toCanvas.multiply(matrixOf(element)), stroke]);
    else for (const child of element.children) measure(child);
  };
  measure(drawing);

  const paint = async () => {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: width * scale,
      height: height * scale,
    });
    const context = canvas.getContext('2d')!;
    for (const [matrix, stroke] of strokes) {
      context.save();
      context.setTransform(matrix);
      await stroke(context);
      context.restore();
    }
    return new Promise<Blob>((resolve, reject) =>
      canvas.toBlob((png) => (png ? resolve(png) : reject(new Error('The canvas gave no picture.')))),
    );
  };
  return paint();
}
