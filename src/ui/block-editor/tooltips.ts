import * as Blockly from 'blockly/core';
import { html, nothing, render, type TemplateResult } from 'lit';
import { headOf } from '../../../blocks/blockly/definitions.js';
import { helpOf } from '../../../blocks/model/describe.js';
import { formatMessage, t } from '../../messages/format.js';
import { problemsOfBlocks } from './marks.js';

const isEmpty = ({ connection }: Blockly.Input) =>
  connection?.type === Blockly.ConnectionType.INPUT_VALUE && !connection.isConnected();

function diagnosticOn(block: Blockly.Block): string | undefined {
  if (block.isInFlyout) return undefined;
  if (block.getRootBlock().outputConnection) return t('block-help-loose');
  const problem = problemsOfBlocks.get(block);
  if (problem) return formatMessage(problem.message, 'blocks');
  return block.inputList.some(isEmpty) ? t('block-help-empty-socket') : undefined;
}

/** What is wrong with a block, what it does, and an example. */
export function explain(block: Blockly.Block): TemplateResult {
  const { help, example } = helpOf(headOf(block), block.getFieldValue('NAME'));
  const warning = diagnosticOn(block);
  return html`<div class="block-help">
    ${warning ? html`<p class="warning">${warning}</p>` : nothing}
    <p>${help}</p>
    ${
      example
        ? html`<p class="soft">${t('block-help-example')}</p>
            <pre dir="ltr">${example}</pre>`
        : nothing
    }
  </div>`;
}

Blockly.Tooltip.setCustomTooltip((box, target) => {
  // An outline or a field leads to its block through `tooltip`.
  let owner: unknown = target;
  while (owner && !(owner instanceof Blockly.Block)) owner = (owner as { tooltip?: unknown }).tooltip;
  if (owner instanceof Blockly.Block) render(explain(owner), box.appendChild(document.createElement('div')));
});
