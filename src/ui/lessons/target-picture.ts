import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Shapes } from 'lucide';
import { Newest } from '../../workers/newest.js';
import type { Figure, Criteria } from '../../teaching/judging/verdict.js';
import { lessonPictureKind } from '../../teaching/storage/kinds.js';
import type { Lesson } from '../../teaching/lesson.js';
import { LightElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { database } from '../projects/database.js';
import { ifCancelled, newExaminer } from './examiners.js';
import './target-picture.css';

const SIZE = { width: 400, height: 300 };

/** Its own worker, so that a map full of pictures never keeps a check waiting. */
const painter = newExaminer();

const kept = database.collection(lessonPictureKind);

export async function pictureOf({ meshes, paths }: Figure, size = SIZE): Promise<string | null> {
  const { thumbnail } = await import('../viewer/thumbnail.js');
  const walked = (meshes.length > 0 ? [] : paths).map((positions) => ({
    positions,
    sites: new Uint32Array(positions.length / 3),
    role: 'loose' as const,
  }));
  return thumbnail({ meshes, paths: walked }, size);
}

/** Colours what the program left in the starting red. */
function tinted({ meshes, paths }: Figure, tint: readonly number[] | undefined): Figure {
  const plain = meshes.every(({ colors }) =>
    colors.every((value, at) => Math.abs(value - Number(at % 3 === 0)) < 0.01),
  );
  if (!tint || !plain) return { meshes, paths };
  return {
    meshes: meshes.map((mesh) => ({ ...mesh, colors: mesh.colors.map((_, at) => tint[at % 3]) })),
    paths,
  };
}

const recipeOf = (goal?: Criteria) => goal?.solution ?? goal?.target ?? '';

/** The step that shows what a lesson makes. */
export const finalGoal = (lesson: Lesson): Criteria | undefined => lesson.steps.findLast(recipeOf);

/** A picture of what a step's solution makes. It is `aria-busy` until that is known. */
@customElement('mb-target-picture')
export class TargetPicture extends LightElement {
  @property({
    attribute: false,
    hasChanged: (now?: Criteria, before?: Criteria) => recipeOf(now) !== recipeOf(before),
  })
  goal?: Criteria;
  @property() description = '';
  /** Keeps the picture between visits, under this name. */
  @property() keepAs = '';
  @property({ attribute: false }) tint?: readonly number[];
  @state() private address: string | null = null;
  readonly #newest = new Newest();
  /** Settles when the newest picture is in the page. */
  drawn: Promise<unknown> = Promise.resolve();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#newest.cancel();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('goal')) this.drawn = this.#draw(this.#newest.next()).catch(ifCancelled);
  }

  async #draw(signal: AbortSignal): Promise<void> {
    const { goal, keepAs } = this;
    const of = recipeOf(goal);
    this.ariaBusy = 'true';
    const stored = keepAs ? (await kept.get(keepAs))?.value : undefined;
    let address = stored?.of === of ? stored.address : null;
    if (!address && goal && of) {
      const figure = await painter.target(goal, signal);
      const drawn = (address = figure && (await pictureOf(tinted(figure, this.tint))));
      if (drawn && keepAs) void kept.update(keepAs, () => ({ of, address: drawn }));
    }
    if (signal.aborted) return;
    this.address = address;
    this.ariaBusy = null;
    await this.updateComplete;
  }

  protected override render() {
    return html`${this.address ? html`<img src=${this.address} alt=${this.description} />` : nothing}
    ${this.address ? nothing : icon(Shapes)}`;
  }
}
