import { FieldColour } from '@blockly/field-colour';
import * as Blockly from 'blockly/core';
import { legalName } from '../../edits/names.js';
import { resize } from '../../edits/resize.js';
import type { Resize } from '../../model/describe.js';
import type { BlockType } from '../../model/block-node.js';
import { legalString } from '../../text/field-text.js';
import { choices, colourNames, words } from '../../model/words.js';
import { editorOf } from '../editor.js';
import { NumberField } from './number.js';
import { ParagraphField } from './paragraph.js';
import { TypedField } from './typed.js';
import { NameChoiceField } from './variable.js';

/** Wider than its picture, for fingers. */
/** A finger needs more room round a button than a mouse does. */
const BUTTON = globalThis.matchMedia?.('(pointer: coarse)').matches
  ? { width: 48, height: 48 }
  : { width: 36, height: 32 };

/** The field that a block of this type has under this name. */
export function createField(type: BlockType, name: string): Blockly.Field {
  switch (name) {
    case 'NUMBER':
      return new NumberField();
    case 'STRING':
      return new TypedField({ legal: legalString, live: true });
    case 'COMMENT':
      return new ParagraphField({ live: true, font: 'prose' });
    case 'COLOUR':
      return new FieldColour(undefined, undefined, {
        colourOptions: Object.keys(colourNames),
        colourTitles: Object.values(colourNames),
        columns: 5,
      }) as Blockly.Field;
    case 'OP':
    case 'WORD':
    case 'TRUTH':
      return new Blockly.FieldDropdown(
        choices[type as keyof typeof choices].map(([shown, written, spoken]) => [
          shown,
          written,
          spoken ?? shown,
        ]),
      ) as Blockly.Field;
    case 'NAME':
    case 'ALIAS':
      if (['define', 'parameter', 'import'].includes(type)) return new TypedField({ legal: legalName });
      return new NameChoiceField(type === 'reference' ? 'functions' : 'variables') as Blockly.Field;
    default:
      return new ParagraphField({ font: name === 'CODE' ? 'code' : 'prose' });
  }
}

export function createButton(block: Blockly.Block, way: Resize): Blockly.Field {
  const { width, height } = BUTTON;
  const sign = way === 'more' ? 'M8 14h12M14 8v12' : 'M8 14h12';
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${14 - width / 2} ${14 - height / 2} ${width} ${height}"><circle cx="14" cy="14" r="12" fill-opacity=".22"/><path d="${sign}" stroke="#fff" stroke-width="2.5" stroke-linecap="round"/></svg>`;
  const source = `data:image/svg+xml,${encodeURIComponent(picture)}`;
  const press = () => editorOf(block)?.edit((board) => resize(board, block.id, way));
  return new Blockly.FieldImage(source, width, height, words[way], press) as Blockly.Field;
}
