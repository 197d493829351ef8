import type { Icons } from './icons.js';

/** What `<uui-icon>` dispatches to find an icon by name (UUIIconRequestEvent.ts). */
export interface IconRequest extends CustomEvent<{ iconName: string }> {
  /** Answers with the icon's markup. */
  acceptRequest(svg: Promise<string>): void;
}

/** Lets `<uui-icon>`s under `root` find Umbraco's icons, on a host that has no UUI icon registry of its own. */
export function answerIconRequests(root: HTMLElement, icons: Icons): void {
  async function requireSvg(name: string): Promise<string> {
    const svg = await icons.svg(name);
    if (svg === undefined) throw new Error(`There is no icon "${name}".`);
    return svg;
  }

  root.addEventListener('icon-request', (event) => {
    const request = event as IconRequest;
    const name = request.detail.iconName;
    if (!name?.startsWith('icon-')) return;
    const svg = requireSvg(name);
    // A rejection makes the icon show its fallback, but some versions leave it unhandled (uui-icon.element.ts).
    svg.catch(() => {});
    request.acceptRequest(svg);
  });
}
