import { FieldColour } from '@blockly/field-colour';
import { colourNames } from '../../../src/builtins/colours.js';
import { t } from '../../../src/messages/format.js';
import { nameOfColour } from '../../model/colour-name.js';

/** The picker. Left alone, it would give any colour that it does not offer the name of its first. */
export class ColourField extends FieldColour {
  constructor() {
    super(undefined, undefined, {
      colourOptions: Object.keys(colourNames),
      colourTitles: Object.values(colourNames).map((id) => t(id)),
      columns: 5,
    });
  }

  override getAriaValue(): string {
    return t(nameOfColour(this.getValue() ?? '#000000'));
  }
}
