import { angularHostContext } from '../../../src/angular/angular-host.js';
import { EmbeddedView } from '../../../src/angular/embedded-view.js';
import { requestContext } from '../../../src/context/request-context.js';
import { shared } from '../../../src/page/modern/old-window.js';
import { searchOlderViews } from '../../../src/page/modern/older-builds.js';
import { attach, create, settle } from '../../support/dom.js';
import { legacyPlugin, legacyView } from './legacy-view.js';

const OWN_COLOR = 'rgb(1, 2, 3)';
const withStyles = { plugin: { styles: ['own.css'] } };
const colorOf = (element) => getComputedStyle(element).backgroundColor;
const createButton = () => Object.assign(document.createElement('button'), { className: 'btn-danger' });

/** Shows a view inside a shadow root, in a modal dialog as Umbraco 14+ has them. */
async function showInDialog(app, template) {
  const dialog = document.createElement('dialog');
  app.root.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(dialog);
  const view = new EmbeddedView({ template });
  dialog.append(view.anchor);
  dialog.showModal();
  await view.start();
  return async () => {
    dialog.remove();
    view.end();
    await settle();
  };
}

function isUsable(element) {
  const { x, y } = element.getBoundingClientRect();
  return document.elementFromPoint(x + 3, y + 3) === element;
}

describe('On a page with AngularJS views', () => {
  const POPUP_STYLE = 'position: fixed; top: 5px; left: 5px; width: 30px; height: 30px';
  const addPopup = (more = '') => attach(Object.assign(createButton(), { style: POPUP_STYLE + more }));

  it("a popup has the plugin's styles from the moment that it is added", async () => {
    await legacyView('', withStyles);
    const popup = addPopup();
    expect(colorOf(popup)).toBe(OWN_COLOR);
    await settle();
    expect([colorOf(popup), popup.parentNode]).toEqual([OWN_COLOR, document.body]);
  });

  it('what was there before is no popup, and neither is a custom element', async () => {
    const before = attach(createButton());
    await legacyView('', withStyles);
    const inside = attach(create(class extends HTMLElement {})).appendChild(createButton());
    await settle();
    expect([before, inside].map(colorOf)).not.toContain(OWN_COLOR);
  });

  it('a popup from a dialog is usable where it was put, and can be removed through body', async () => {
    const app = await legacyView('');
    const close = await showInDialog(app, '');
    const popup = addPopup();
    await settle();
    expect([isUsable(popup), popup.getBoundingClientRect().y]).toEqual([true, 5]);
    document.body.removeChild(popup);
    expect(popup.isConnected).toBeFalse();
    await close();
    expect(Object.hasOwn(document.body, 'removeChild')).toBeFalse();
  });

  it('a hidden popup follows the user through stacked dialogs and back, and one on show stays', async () => {
    const app = await legacyView('');
    const [picker, panel] = [addPopup('; display: none'), addPopup('; left: 50px')];
    await settle();
    const tryFrom = (id) => {
      document.getElementById(id).click();
      picker.style.display = '';
      const result = isUsable(picker);
      picker.style.display = 'none';
      return result;
    };
    const closeLower = await showInDialog(app, '<input id="lower">');
    expect(tryFrom('lower')).toBeTrue();
    const closeUpper = await showInDialog(app, '<input id="upper">');
    expect(tryFrom('upper')).toBeTrue();
    expect(panel.parentNode).toBe(document.body);
    await closeUpper();
    expect(tryFrom('lower')).toBeTrue();
    await closeLower();
    expect(picker.parentNode).toBe(document.body);
  });

  it("a view's own <style> does not reach the page", async () => {
    const outside = attach(createButton());
    const app = await legacyView(`<style>button { background: ${OWN_COLOR} }</style><button></button>`);
    expect([colorOf(app.all('button')[0]), colorOf(outside) === OWN_COLOR]).toEqual([OWN_COLOR, false]);
  });

  it("one plugin's styles do not reach another's view", async () => {
    const other = await legacyView('<button class="btn-danger"></button>', { plugin: { folder: 'Other' } });
    await legacyView('', withStyles);
    expect(colorOf(other.all('button')[0])).not.toBe(OWN_COLOR);
  });

  it('a delegated handler hears a link first, and one that stops the click still does not leave the page', async () => {
    const app = await legacyView(
      '<a href="#/media" class="handled">one</a><a href="#" ng-click="$event.stopPropagation()">two</a>',
    );
    const clicks = [];
    app.root.addEventListener('click', (event) => clicks.push(event), { capture: true });
    $(document).one('click', '.handled', (event) => event.preventDefault());
    await app.click('a', 'one');
    await app.click('a', 'two');
    expect([app.backoffice.location, clicks[1].defaultPrevented]).toEqual([undefined, true]);
  });

  for (const configurable of [true, false]) {
    // A global that cannot be deleted would outlive the spec, so that kind is only pretended.
    it(`another script's ${configurable ? 'window.app' : 'var app'} is left alone, and the plugin's script gets the module`, async () => {
      const theirs = { isTheirs: true };
      window.app = theirs;
      if (!configurable) {
        const describe = Object.getOwnPropertyDescriptor;
        spyOn(Object, 'getOwnPropertyDescriptor').and.callFake((target, name) =>
          name === 'app' ? { value: theirs, configurable } : describe(target, name),
        );
      }
      let seen;
      await legacyView('', { register: () => (seen = window.app) });
      expect([seen.name, window.app]).toEqual(['umbraco', theirs]);
      delete window.app;
    });
  }

  it('a view from the first release, in a shadow root, gets its styles', async () => {
    const app = await legacyPlugin(withStyles);
    const node = app.root.appendChild(document.createElement('div'));
    const root = node.attachShadow({ mode: 'open' });
    await requestContext(node, angularHostContext).value(root);
    const button = root.appendChild(createButton());
    expect([colorOf(button), button.offsetHeight > 0]).toEqual([OWN_COLOR, true]);
  });

  it('jQuery also finds what such a view has kept in its shadow root', async () => {
    await legacyView('');
    const root = attach(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = '<b id="older"></b>';
    searchOlderViews(jQuery);
    expect($('#older').length).toBe(0);
    shared().views.add(new WeakRef(root));
    expect($('#older').toArray()).toEqual([root.firstChild]);
  });

  it('ng-model hears the change that a jQuery widget triggers', async () => {
    const app = await legacyView('<input ng-model="date"><p>{{date}}</p>');
    $(app.all('input')[0]).val('1 May').trigger('change');
    expect(app.texts('p')).toEqual(['1 May']);
  });

  it('nothing is left on body once the last view has gone', async () => {
    const app = await legacyPlugin();
    const before = [...document.body.children];
    (await app.show('<p></p>')).end();
    expect([...document.body.children]).toEqual(before);
  });
});
