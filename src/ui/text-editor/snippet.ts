import { html, type TemplateResult } from 'lit';
import { parse } from '../../interpreter/parse.js';
import { classOf } from './colouring.js';

/** Madeup text in the editor's colours, without the editor. Put it inside a `<pre>` or a `<code>`. */
export function highlight(source: string): (TemplateResult | string)[] {
  const { tokens, names } = parse(source);
  return tokens.map((token) => {
    const look = classOf(token, names);
    return look ? html`<span class=${look}>${token.text}</span>` : token.text;
  });
}
