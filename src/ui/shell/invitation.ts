import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Play, X } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import type { Projects } from '../projects/projects.js';
import { screens } from '../state/navigation.js';
import { preferences } from '../state/preferences.js';
import { watch } from '../state/watch.js';
import './invitation.css';

/** Invites a newcomer to the first lesson. It stays while they try the first program, so that nothing shifts. */
@customElement('mb-invitation')
export class Invitation extends BenchElement {
  @property({ attribute: false }) projects!: Projects;
  /** Which of the bench's openings it is shown beside. */
  @state() private opening: number | null = null;

  constructor() {
    super();
    watch(this, () => preferences);
    watch(
      this,
      () => this.bench.editing,
      ({ origin }) => origin === 'open' && this.requestUpdate(),
    );
  }

  protected override firstUpdated(): void {
    if (preferences.state.invitationDismissed) return;
    const { openings } = this.bench;
    void this.projects.isNewcomer().then((isNew) => isNew && (this.opening = openings));
  }

  #dismiss(): void {
    // The focus would go with the button.
    (this.nextElementSibling as HTMLElement | null)?.focus();
    preferences.set({ invitationDismissed: true });
  }

  async #accept(): Promise<void> {
    await screens.openFirstLesson();
    preferences.set({ invitationDismissed: true });
  }

  protected override render() {
    if (this.opening !== this.bench.openings || preferences.state.invitationDismissed) return nothing;
    return html`<div class="invitation">
      ${button(t('shell-invitation'), () => this.#accept(), { icon: Play, look: 'quiet' })}
      ${button(t('shell-invitation.dismiss'), () => this.#dismiss(), { icon: X, iconOnly: true, look: 'quiet' })}
    </div>`;
  }
}
