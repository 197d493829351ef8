/** When to read the label again, in milliseconds. A part such as a page's name comes from the server, unannounced. */
const READINGS = [0, 250, 1000, 4000];

const textOf = (node: Node): string =>
  node instanceof Text
    ? node.data
    : Array.from(((node as Element).shadowRoot ?? node).childNodes, (child) =>
        child instanceof HTMLStyleElement ? '' : textOf(child),
      ).join('');

/** A block's label as text. Umbraco gives a view only the template, so a hidden `<umb-ufm-render>` fills that in. */
export class BlockLabel {
  readonly #host: Element;
  readonly #onChange: () => void;
  #inputs: { markdown: string; value: object } = { markdown: '', value: {} };
  #renderer: HTMLElement | undefined;
  #text = '';

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** Few views ask, so nothing is rendered until one does. */
  get text(): string {
    if (!this.#renderer) {
      this.#renderer = Object.assign(document.createElement('umb-ufm-render'), { inline: true });
      this.#renderer.style.display = 'none';
      this.#host.append(this.#renderer);
      this.update(this.#inputs.markdown, this.#inputs.value);
    }
    return this.#text;
  }

  update(markdown: string, value: object): void {
    this.#inputs = { markdown, value };
    if (!this.#renderer) return;
    Object.assign(this.#renderer, this.#inputs);
    for (const delay of READINGS) setTimeout(() => this.#read(), delay);
  }

  #read(): void {
    const text = textOf(this.#renderer!).replace(/\s+/g, ' ').trim();
    if (text === this.#text) return;
    this.#text = text;
    this.#onChange();
  }
}
