import type { ReactiveController, ReactiveElement } from 'lit';

/** Keeps the focus in the editor when the control that had it goes away, so that the keyboard goes on working. */
export class FocusKeeper implements ReactiveController {
  private before?: Element | null;
  private row?: Element | null;
  private opener?: Element | null;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostUpdate(): void {
    this.before = this.host.shadowRoot?.activeElement;
    this.row = this.before?.closest('.field');
    if (this.before && !this.before.closest('dialog')) this.opener = this.before;
  }

  hostUpdated(): void {
    const { before, row, opener, host } = this;
    const dialog = host.shadowRoot?.querySelector('dialog');
    if (dialog && !dialog.open) dialog.showModal();
    const isUsable = (element?: Element | null): element is HTMLElement =>
      element?.isConnected === true && !element.matches(':disabled');
    if (!before || isUsable(before) || dialog) return;
    [opener, row?.querySelector('.control :enabled'), host.shadowRoot?.querySelector('.page')]
      .find(isUsable)
      ?.focus({ preventScroll: true });
  }
}
