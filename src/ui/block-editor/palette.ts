import type { BlockCategory } from '../../../blocks/model/words.js';

/** White text holds 4.5:1 on each of these, so blocks keep their colours in light and in dark. */
export const categoryColours: Readonly<Record<BlockCategory, string>> = {
  move: '#2b6be4',
  solids: '#cf4310',
  shapes: '#cc2876',
  loops: '#12853f',
  logic: '#0b78b3',
  maths: '#55800d',
  variables: '#b35c00',
  functions: '#7c44e4',
  lists: '#96542c',
  transform: '#0b7f8c',
  paths: '#4f55c9',
  model: '#a832b8',
  output: '#5b6784',
  libraries: '#3d7a6a',
};

export const RAW_COLOUR = '#b8232f';
/** Comments alone have dark text. */
export const COMMENT_COLOUR = '#fff1b8';
