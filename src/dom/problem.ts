/** A sentence for the user, from whatever was thrown or rejected with. */
export function messageOf(error: unknown): string {
  if (typeof error === 'string') return error;
  // AngularJS rejects with a response, and `resourcePromise` with an `errorMsg` (umbrequesthelper.service.js).
  const { message, errorMsg, status } = Object(error) as Record<string, unknown>;
  if (message) return String(message);
  const sentences: string[] = [];
  if (errorMsg) sentences.push(String(errorMsg));
  if (status) sentences.push(`The server answered with status ${String(status)}.`);
  return sentences.join(' ') || 'No reason was given.';
}

/** A notice that takes the place of something that failed. Its styles are inline, as it appears in any root. */
export function createProblem(text: string): HTMLElement {
  const notice = document.createElement('p');
  notice.setAttribute('role', 'alert');
  notice.style.cssText =
    'margin:12px 0;padding:12px 16px;border-left:4px solid var(--uui-color-danger,#d42054);border-radius:3px;' +
    'background:var(--uui-color-surface,#fff);color:var(--uui-color-text,#060606);overflow-wrap:anywhere';
  notice.textContent = text;
  return notice;
}
