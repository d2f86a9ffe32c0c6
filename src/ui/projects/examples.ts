import { newWork, type Work } from '../../projects/work.js';

export interface Example {
  readonly id: string;
  readonly name: string;
  /** The comment on its first line. */
  readonly invitation: string;
  readonly work: Work;
}

const sources = import.meta.glob<string>('../../../examples/*.mup', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** `examples/01-twisty-vase.mup` is the first, and is called "Twisty vase". */
export const examples: readonly Example[] = Object.entries(sources).map(([path, source]) => {
  const stem = path.replace(/^.*\/(\d+-)?|\.mup$/g, '');
  return {
    id: `example-${stem}`,
    name: stem[0].toUpperCase() + stem.slice(1).replaceAll('-', ' '),
    invitation: /^-- (.*)/.exec(source)?.[1] ?? '',
    work: newWork({ source, seed: 1 }),
  };
});
