import { Box2, Vector2 } from 'three';

/** The view, and the largest rectangles of it that no control covers. All are in CSS pixels from its top left. */
export interface Pane {
  readonly size: Vector2;
  readonly areas: readonly Box2[];
}

/** Left free around a fitted model, which is room for its outline. */
const MARGIN_PIXELS = 8;

function beside({ min, max }: Box2, obstacle: Box2): Box2[] {
  return [
    new Box2(min, new Vector2(obstacle.min.x, max.y)),
    new Box2(min, new Vector2(max.x, obstacle.min.y)),
    new Box2(new Vector2(obstacle.max.x, min.y), max),
    new Box2(new Vector2(min.x, obstacle.max.y), max),
  ];
}

export function paneAround(size: Vector2, obstacles: readonly Box2[]): Pane {
  const whole = new Box2(new Vector2(), size.clone());
  const free = obstacles.reduce(
    (areas, obstacle) =>
      areas.flatMap((area) => (area.intersectsBox(obstacle) ? beside(area, obstacle) : area)),
    [whole],
  );
  const areas = free
    .map((area) => area.clone().expandByScalar(-MARGIN_PIXELS))
    .filter(({ min, max }) => max.x > min.x && max.y > min.y);
  return { size: size.clone(), areas: areas.length > 0 ? areas : [whole] };
}

/** Whatever stands over the view says so with the attribute `data-covers-view`. */
export function measurePane(holder: HTMLElement, size: Vector2): Pane {
  const { x, y } = holder.getBoundingClientRect();
  const frame = holder.closest('mb-viewer')?.parentElement;
  const obstacles = [...(frame?.querySelectorAll('[data-covers-view]') ?? [])]
    .map((control) => control.getBoundingClientRect())
    .filter(({ width }) => width > 0)
    .map(
      ({ left, top, right, bottom }) =>
        new Box2(new Vector2(left - x, top - y), new Vector2(right - x, bottom - y)),
    );
  return paneAround(size, obstacles);
}
