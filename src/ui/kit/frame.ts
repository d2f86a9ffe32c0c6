/** Whether the app is shown inside another page, such as a learning platform's. */
export const isFramed = window.self !== window.top;

/**
 * A sandbox without `allow-forms` withholds the submit event, which would leave every dialog's main button dead.
 * No form here goes to a server, so the event is raised by hand. Enter in a field clicks that button too.
 */
export function keepFormsWorking(): void {
  if (!isFramed) return;
  addEventListener('click', (event) => {
    const submitter = event.target instanceof Element ? event.target.closest('button') : null;
    if (event.defaultPrevented || submitter?.type !== 'submit' || !submitter.form) return;
    event.preventDefault();
    if (!submitter.form.reportValidity()) return;
    submitter.form.dispatchEvent(new SubmitEvent('submit', { submitter, bubbles: true, cancelable: true }));
  });
}
