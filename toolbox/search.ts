import type { BlockNode } from '../blocks/model/block-node.js';
import { helpOf, partsOf } from '../blocks/model/describe.js';
import { choices } from '../blocks/model/words.js';
import { statementFrom } from '../blocks/text/snippet.js';
import { formatMessage, t } from '../src/messages/format.js';
import type { PlainMessageId } from '../src/messages/message.js';
import { type Offer, offersIn, type ToolboxContext } from './contents.js';

/** A child's words for each block, by its name in a toolbox. */
const KEYWORDS: Readonly<Partial<Record<string, PlainMessageId>>> = {
  cube: 'search-words.cube',
  cuboid: 'search-words.cuboid',
  sphere: 'search-words.sphere',
  cylinder: 'search-words.cylinder',
  cone: 'search-words.cone',
  roof: 'search-words.roof',
  pyramid: 'search-words.pyramid',
  torus: 'search-words.torus',
  roundbox: 'search-words.roundbox',
  text: 'search-words.text',
  place: 'search-words.place',
  climb: 'search-words.climb',
  jump: 'search-words.jump',
  jumpto: 'search-words.jumpto',
  straighten: 'search-words.straighten',
  drill: 'search-words.drill',
  subtract: 'search-words.subtract',
  cutflat: 'search-words.cutflat',
  cutbase: 'search-words.cutbase',
  colour: 'search-words.colour',
  move: 'search-words.move',
  moveto: 'search-words.moveto',
  yaw: 'search-words.yaw',
  pitch: 'search-words.pitch',
  roll: 'search-words.roll',
  repeat: 'search-words.repeat',
  dowel: 'search-words.dowel',
  tube: 'search-words.tube',
  extrude: 'search-words.extrude',
  revolve: 'search-words.revolve',
  radius: 'search-words.radius',
  nsides: 'search-words.nsides',
  scale: 'search-words.scale',
  print: 'search-words.print',
  random: 'search-words.random',
  comment: 'search-words.comment',
};

/** Turns that only their own keywords find, which arrive already going that way. */
const REVERSED_TURNS: Readonly<Record<string, PlainMessageId>> = {
  yaw: 'search-words.yaw-left',
  pitch: 'search-words.pitch-up',
};

/** How poor a match each of these is. A block's rank is the sum over the query's words. */
const RANK = { name: 0, keyword: 2, label: 3, startOfWord: 4, help: 10, variant: 1.5, beyondLevel: 0.05 };
/** What a keyword loses for each one that is listed before it. */
const LATER_KEYWORD = 0.1;
/** A word may have an ending this long, as “wheels” has, and still match. */
const LONGEST_ENDING = 2;

/** In lower case, and without accents or punctuation. */
const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .split(/[\s.,;:()“”、，،]+/)
    .filter(Boolean);

function labelOf(node: BlockNode): string {
  const labels = partsOf(node).flatMap((part) => ('label' in part ? part.label : []));
  const { shown, written, spoken } =
    choices[node.type]?.find((each) => each.written === node.fields.OP) ?? {};
  return [...labels, shown && formatMessage(shown), written, spoken && t(spoken), node.fields.NAME].join(' ');
}

/** A block's words, each with its rank. */
type Vocabulary = readonly (readonly [word: string, rank: number])[];

const ranked = (text: string, rank: number): Vocabulary => wordsIn(text).map((word) => [word, rank]);

const keywordsIn = (id: PlainMessageId | undefined): Vocabulary =>
  wordsIn(id ? t(id) : '').map((word, index) => [word, RANK.keyword + LATER_KEYWORD * index]);

function vocabularyOf({ name }: Offer, whole: BlockNode): Vocabulary {
  // A placed shape goes by the shape's words.
  const node = whole.shape.name === 'place' && name !== 'place' ? whole.sockets.A0! : whole;
  return [
    ...ranked(node.shape.name ?? '', RANK.name),
    ...keywordsIn(KEYWORDS[name ?? '']),
    ...ranked(`${labelOf(node)} ${node === whole ? '' : labelOf(whole)}`, RANK.label),
    ...ranked(helpOf(node, node.fields.NAME).help, RANK.help),
  ];
}

function rankOfWord(wanted: string, vocabulary: Vocabulary): number {
  const ranks = vocabulary.map(([word, rank]) => {
    if (word === wanted) return rank;
    const hasEnding =
      word.length > LONGEST_ENDING &&
      wanted.startsWith(word) &&
      wanted.length <= word.length + LONGEST_ENDING;
    return word.startsWith(wanted) || (hasEnding && rank < RANK.help) ? rank + RANK.startOfWord : Infinity;
  });
  return Math.min(...ranks);
}

/**
 * The blocks that know every word of a query, likeliest first. It looks among the `searchable` names, and slightly
 * favours those that the drawers offer.
 */
export function search(context: ToolboxContext, query: string, searchable = context.offered): BlockNode[] {
  const wanted = wordsIn(query);
  const rankIn = (vocabulary: Vocabulary) =>
    wanted.reduce((sum, word) => sum + rankOfWord(word, vocabulary), 0);
  const found = offersIn({ ...context, offered: searchable }).flatMap((offer) => {
    const { name, variant } = offer;
    const node = offer.make();
    const vocabulary = vocabularyOf(offer, node);
    const handicap =
      (variant ? RANK.variant : 0) + (name && !context.offered.has(name) ? RANK.beyondLevel : 0);
    const reversed = keywordsIn(REVERSED_TURNS[name ?? '']);
    if (!wanted.some((word) => rankOfWord(word, reversed) < RANK.keyword + RANK.startOfWord))
      return { node, rank: rankIn(vocabulary) + handicap };
    return { node: statementFrom(`${name} -90`), rank: rankIn([...vocabulary, ...reversed]) + handicap };
  });
  return found
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
}
