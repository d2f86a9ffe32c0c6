import { guard } from 'lit/directives/guard.js';
import {
  ArrowLeft,
  ArrowRight,
  createElement,
  ExternalLink,
  List,
  Redo2,
  Send,
  StepBack,
  StepForward,
  Undo2,
  type IconNode,
} from 'lucide';

/** These point along the line of reading, so they are mirrored where it runs right to left. */
const DIRECTIONAL = new Set([
  ArrowLeft,
  ArrowRight,
  ExternalLink,
  List,
  Redo2,
  Send,
  StepBack,
  StepForward,
  Undo2,
]);

/** A decorative icon; the control around it carries the name. */
export function icon(shape: IconNode): unknown {
  const attributes = { class: DIRECTIONAL.has(shape) ? 'icon directional' : 'icon', 'aria-hidden': 'true' };
  return guard([shape], () => createElement(shape, attributes));
}
