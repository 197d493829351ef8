import { withOwnTags } from '../../../dist/tooling/vite-plugin/classic/own-tags.js';

describe("The tags of Umbraco's elements, in the build for 8-13", () => {
  for (const code of [
    'html`<umb-icon name=${a}></umb-icon>${b}<umb-localize></umb-localize>`',
    "const before = 'æ😀'; element.innerHTML = '<umb-icon></umb-icon>';",
    'css`umb-icon { color: red } p > umb-icon:hover,umb-localize[key] { margin: ${a} }`',
    'html`<style>umb-icon { color: red }</style>`',
    "root.querySelector('umb-icon'); document.createElement(`umb-icon`)",
    "const ICON = 'umb-icon'; root.closest(`p ${ICON}`)",
    "new Sorter(this, { handleSelector: 'umb-icon' })",
    "if (element.localName === 'umb-icon') customElements.get('umb-icon')",
  ]) {
    it(`change in ${code}`, () => {
      const [changed, ...definitions] = withOwnTags(code).split('\n');
      expect(changed).toBe(code.replaceAll('umb-', 'ul1-'));
      expect(definitions.join()).toContain("ulbDefine0('ul1-icon'");
    });
  }

  for (const code of [
    "save({ kind: 'umb-icon' })",
    "cache.get('umb-icon'); console.log(`Use umb-icon for ${name}`)",
    'html`<p class="a umb-icon">umb-icon</p><umb-icon-picker></umb-icon-picker>`',
    'css`.umb-icon, #umb-icon, [title="an umb-icon"] { --umb-icon: url(umb-icon.svg) }`',
    "import './umb-icon.js'; /* <umb-icon> */",
  ]) {
    it(`stay in ${code}`, () => expect(withOwnTags(code)).toBe(code));
  }
});
