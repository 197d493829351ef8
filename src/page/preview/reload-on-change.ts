/** Reloads the page when the preview server reports another revision than the one that it first reported. */
export function reloadOnChange(eventsPath: string): void {
  let events: EventSource | undefined;
  let ownRevision: string | undefined;

  function listenWhileVisible(): void {
    events?.close();
    // Browsers allow six connections to a host, so a hidden tab lets go of its own and catches up when shown.
    if (document.hidden && ownRevision) return;
    events = new EventSource(eventsPath);
    events.onmessage = ({ data: revision }: MessageEvent<string>) => {
      ownRevision ??= revision;
      if (revision !== ownRevision) location.reload();
    };
  }

  document.addEventListener('visibilitychange', listenWhileVisible);
  listenWhileVisible();
}
