import { html, render } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { parseProse, type Prose } from '../../teaching/format/prose.js';
import type { Picture } from '../../teaching/lesson.js';
import { LightElement } from '../kit/element.js';
import { highlight } from '../text-editor/snippet.js';
import './prose-view.css';

/** Snippets past these limits are shown as text, since drawing them as blocks would hold up the page. */
const MOST_BLOCK_CHARACTERS = 3000;
const MOST_BLOCK_SNIPPETS = 20;

export function snippet(source: string, asBlocks: boolean) {
  if (!asBlocks || source.length > MOST_BLOCK_CHARACTERS) {
    return html`<pre class="snippet" dir="ltr"><code>${highlight(source.trimEnd())}</code></pre>`;
  }
  void import('../block-editor/block-picture.js');
  return html`<mb-block-picture class="snippet" .source=${source}></mb-block-picture>`;
}

/** A lesson's Markdown. It is built node by node, so none of its text is ever parsed as HTML. */
@customElement('mb-prose')
export class ProseView extends LightElement {
  @property({ attribute: false }) text = '';
  @property({ attribute: false }) pictures: readonly Picture[] = [];
  @property({ attribute: false }) asBlocks = false;
  #snippets = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.dir = 'auto';
  }

  protected override render() {
    this.#snippets = 0;
    return parseProse(this.text, this.pictures).map((node) => this.#build(node));
  }

  #build(node: Prose): Node | string {
    if (typeof node === 'string') return node;
    if (node.kind === 'picture') {
      const { address, description } = node;
      return address
        ? Object.assign(document.createElement('img'), { src: address, alt: description })
        : description;
    }
    const element = document.createElement(node.kind === 'snippet' ? 'div' : node.tag);
    if (node.kind === 'snippet')
      render(snippet(node.source, this.asBlocks && ++this.#snippets <= MOST_BLOCK_SNIPPETS), element);
    else for (const child of node.children) element.append(this.#build(child));
    if (node.kind === 'element' && node.start) element.setAttribute('start', String(node.start));
    if (element.matches('code, pre')) element.dir = 'ltr';
    return element;
  }
}
