import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Shapes } from 'lucide';
import type { Figure } from '../../teaching/checks/declaration/evidence.js';
import { Newest } from '../../workers/newest.js';
import type { Criteria } from '../../teaching/judging/verdict.js';
import { lessonPictureKind } from '../../teaching/storage/kinds.js';
import type { Lesson } from '../../teaching/lesson.js';
import { LightElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { database } from '../projects/database.js';
import { ignoreCancellation, newExaminer } from './examiners.js';
import './target-picture.css';

const SIZE = { width: 400, height: 300 };

/** Pictures have a worker of their own, so that a map full of pictures never keeps a check waiting. */
const pictureExaminer = newExaminer();

const storedPictures = database.collection(lessonPictureKind);

export async function pictureOf({ meshes, paths }: Figure, size = SIZE): Promise<string | null> {
  const { thumbnail } = await import('../viewer/thumbnail.js');
  const walked = (meshes.length > 0 ? [] : paths).map((positions) => ({
    positions,
    sites: new Uint32Array(positions.length / 3),
    role: 'loose' as const,
  }));
  return thumbnail({ meshes, paths: walked }, size);
}

/** Recolours a model that is all in the default red. One that the program coloured stays as it is. */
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

const targetSourceOf = (criteria?: Criteria) => criteria?.solution ?? criteria?.target ?? '';

/** The step that shows what a lesson makes. */
export const finalStep = (lesson: Lesson): Criteria | undefined => lesson.steps.findLast(targetSourceOf);

/** A picture of what a step's solution makes. It is `aria-busy` until that is known. */
@customElement('mb-target-picture')
export class TargetPicture extends LightElement {
  @property({
    attribute: false,
    hasChanged: (now?: Criteria, before?: Criteria) => targetSourceOf(now) !== targetSourceOf(before),
  })
  criteria?: Criteria;
  @property() description = '';
  /** If set, the picture is stored between visits. */
  @property() storageKey = '';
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
    if (changed.has('criteria')) this.drawn = this.#draw(this.#newest.next()).catch(ignoreCancellation);
  }

  async #draw(signal: AbortSignal): Promise<void> {
    const { criteria, storageKey } = this;
    const of = targetSourceOf(criteria);
    this.ariaBusy = 'true';
    const stored = storageKey ? (await storedPictures.get(storageKey))?.value : undefined;
    let address = stored?.of === of ? stored.address : null;
    if (!address && criteria && of) {
      const figure = await pictureExaminer.target(criteria, signal);
      const drawn = (address = figure && (await pictureOf(tinted(figure, this.tint))));
      if (drawn && storageKey) void storedPictures.update(storageKey, () => ({ of, address: drawn }));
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
