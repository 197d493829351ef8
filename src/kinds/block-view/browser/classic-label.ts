const UFM_VALUE = /\$\{|\{\s*([=#~]|umb\w+:)/;

/**
 * `<umb-ufm-render>` for Umbraco 8.7-13, where a block's `label` is finished text already. It shows its `markdown`
 * as text.
 */
export class LabelText extends HTMLElement {
  static readonly observedAttributes = ['markdown'];
  readonly #text = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('span'));

  get markdown(): string {
    return this.#text.textContent;
  }

  set markdown(markdown: string | null | undefined) {
    this.#text.textContent = markdown ?? '';
    if (UFM_VALUE.test(this.markdown))
      console.warn(`Umbraco 8-13 have no UFM, so <umb-ufm-render> shows this as it is: ${this.markdown}`);
  }

  attributeChangedCallback(_name: string, _before: string | null, markdown: string | null): void {
    this.markdown = markdown;
  }
}
