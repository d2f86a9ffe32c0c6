import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Amphora, MapPin, MousePointerClick, Move3d, PenTool, Ruler } from 'lucide';
import { t } from '../../messages/format.js';
import { BenchElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { toggleMenu } from '../kit/menu.js';
import { watch } from '../state/watch.js';
import type { Stage } from '../viewer/stage.js';
import type { ToolName } from './tools/tool.js';
import './pointing.css';

const TOOLS = {
  stand: { label: 'pointing-stand', icon: MapPin },
  move: { label: 'pointing-move', icon: Move3d },
  extrude: { label: 'pointing-extrude', icon: PenTool },
  revolve: { label: 'pointing-revolve', icon: Amphora },
  ruler: { label: 'pointing-ruler', icon: Ruler },
} as const satisfies Record<ToolName, unknown>;

/** One button, until a tool is chosen or something is selected; only then are the tools loaded. */
@customElement('mb-pointing')
export class Pointing extends BenchElement {
  @property({ attribute: false }) stage!: Stage;
  @state() private tool: ToolName | null = null;
  @state() private loaded = false;

  constructor() {
    super();
    watch(
      this,
      () => this.bench.selection,
      ({ span, origin }) => span && origin !== 'text' && void this.#load(),
    );
    watch(
      this,
      () => this.bench.editing,
      ({ origin, work }, previous) => origin === 'open' && work !== previous.work && (this.tool = null),
    );
  }

  /** A failure to load is reported by the shell. */
  async #load(): Promise<void> {
    this.loaded ||= await import('./tool-layer.js').then(Boolean, () => false);
  }

  async #choose(tool: ToolName): Promise<void> {
    await this.#load();
    if (!this.loaded) return;
    this.tool = tool;
    this.stage.element.focus({ preventScroll: true });
  }

  #openMenu({ currentTarget }: Event): void {
    const items = (Object.keys(TOOLS) as ToolName[]).map((name) => ({
      label: t(TOOLS[name].label),
      icon: TOOLS[name].icon,
      run: () => this.#choose(name),
    }));
    // The viewer would cut off a menu that hung inside it.
    toggleMenu(currentTarget as HTMLElement, [items], this.closest('mb-viewer')!.parentElement!);
  }

  protected override render() {
    const { tool } = this;
    return html`<button
        type="button"
        class="button quiet pointing-menu ${tool ? 'in-use' : ''}"
        title=${t('pointing-menu')}
        data-covers-view
        aria-label=${t('pointing-menu')}
        aria-haspopup="menu"
        aria-expanded="false"
        @click=${this.#openMenu}
      >
        ${icon(tool ? TOOLS[tool].icon : MousePointerClick)}
        <span class="pointing-word">${t('pointing-menu.short')}</span>
      </button>
      ${
        this.loaded
          ? html`<mb-tool-layer
              .bench=${this.bench}
              .stage=${this.stage}
              .name=${tool}
              @tool-closed=${() => (this.tool = null)}
            ></mb-tool-layer>`
          : nothing
      }`;
  }
}
