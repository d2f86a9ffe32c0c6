import * as Blockly from 'blockly/core';
import * as english from 'blockly/msg/en';
import '../../../blocks/blockly/definitions.js';
import { blocksText } from '../strings/blocks.js';
import './blocks.css';
import { COMMENT_COLOUR, familyColours, RAW_COLOUR } from './palette.js';
import { adoptBlocklyStyles, adoptStyles, MEDIA } from './styles.js';

const RENDERER = 'madeup';
const FONT = { family: 'Nunito, system-ui, sans-serif', weight: '700', size: 12 };

class Constants extends Blockly.zelos.ConstantProvider {
  constructor() {
    super();
    this.FIELD_BORDER_RECT_RADIUS = 7;
    this.STATEMENT_INPUT_SPACER_MIN_WIDTH = 120;
  }

  protected override injectCSS_(_root: Document | ShadowRoot, selector: string): void {
    adoptStyles(this.getCSS_(selector).join('\n'));
  }
}

class Renderer extends Blockly.zelos.Renderer {
  protected override makeConstants_(): Constants {
    return new Constants();
  }
}

const colours = { ...familyColours, comment: COMMENT_COLOUR, raw: RAW_COLOUR };

/** Whatever differs between light and dark is in blocks.css, where it follows the page's variables. */
const theme = Blockly.Theme.defineTheme(RENDERER, {
  name: RENDERER,
  fontStyle: FONT,
  blockStyles: Object.fromEntries(
    Object.entries(colours).map(([family, colourPrimary]) => [`${family}_blocks`, { colourPrimary }]),
  ),
  componentStyles: {
    selectedGlowColour: '#ffc400',
    insertionMarkerColour: '#858da8',
    insertionMarkerOpacity: 0.45,
  },
});

Blockly.setLocale({ ...(english as unknown as Record<string, string>), ...blocksText.blockly });
Blockly.blockRendering.register(RENDERER, Renderer);
adoptBlocklyStyles();

/** The options that every workspace shares. */
export const appearance: Blockly.BlocklyOptions = {
  renderer: RENDERER,
  theme,
  css: false,
  media: MEDIA,
  sounds: false,
};

/** Blockly measures each label once, so the font has to be there first. */
export const fontLoaded: Promise<unknown> = document.fonts
  .load(`${FONT.weight} 16px Nunito`)
  .catch(() => null);
