import * as Blockly from 'blockly/core';
import { currentLocale, formatMessage, t } from '../../../src/messages/format.js';
import { legalName } from '../../edits/names.js';
import { resize } from '../../edits/resize.js';
import type { BlockType } from '../../model/block-node.js';
import type { Resize } from '../../model/describe.js';
import { choices, type FieldChoice } from '../../model/words.js';
import { legalString } from '../../text/field-text.js';
import { ColourField } from './colour.js';
import { editorOf } from './editor.js';
import { NumberField } from './number.js';
import { ParagraphField } from './paragraph.js';
import { TypedField } from './typed.js';
import { NameChoiceField } from './variable.js';

/** A finger needs more room round a button than a mouse does. */
const BUTTON = globalThis.matchMedia?.('(pointer: coarse)').matches
  ? { width: 48, height: 48 }
  : { width: 36, height: 32 };

const RIGHT_TO_LEFT_MARK = '\u200f';

/** Right to left, a block's two values change sides. The mark makes a sign such as `<` turn round with them. */
function optionOf({ written, shown, spoken }: FieldChoice): Blockly.MenuOption {
  const text = formatMessage(shown);
  const mark = currentLocale().direction === 'rtl' ? RIGHT_TO_LEFT_MARK : '';
  return [mark + text, written, spoken ? t(spoken) : text];
}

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
      return new ColourField() as Blockly.Field;
    case 'OP':
    case 'WORD':
    case 'TRUTH':
      return new Blockly.FieldDropdown(choices[type]!.map(optionOf)) as Blockly.Field;
    case 'NAME':
    case 'ALIAS':
      if (['define', 'parameter', 'import'].includes(type)) return new TypedField({ legal: legalName });
      return new NameChoiceField(type === 'reference' ? 'functions' : 'variables') as Blockly.Field;
    default:
      return new ParagraphField(name === 'CODE' ? { font: 'code', leftToRight: true } : { font: 'prose' });
  }
}

export function createButton(block: Blockly.Block, way: Resize): Blockly.Field {
  const { width, height } = BUTTON;
  const sign = way === 'more' ? 'M8 14h12M14 8v12' : 'M8 14h12';
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${14 - width / 2} ${14 - height / 2} ${width} ${height}"><circle cx="14" cy="14" r="12" fill-opacity=".22"/><path d="${sign}" stroke="#fff" stroke-width="2.5" stroke-linecap="round"/></svg>`;
  const source = `data:image/svg+xml,${encodeURIComponent(picture)}`;
  const press = () => editorOf(block)?.edit((board) => resize(board, block.id, way));
  return new Blockly.FieldImage(
    source,
    width,
    height,
    t(way === 'more' ? 'block-add-part' : 'block-remove-part'),
    press,
  ) as Blockly.Field;
}
