import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildOnce } from '../../dist/tooling/preview/modern/build-once.js';
import { installBackoffice } from '../../dist/tooling/preview/modern/install.js';
import { startPreview } from '../../dist/tooling/preview/server.js';
import { launchBrowser } from '../support/browser.js';
import * as user from '../support/modern-driver.js';

const MAJORS = (process.env.UMBRACO_HOSTS ?? '17').split(',').map(Number);
const TIMEOUT = 600_000; // The first run of a major installs it.

const extension = (type, name, rest) => ({
  type,
  name,
  alias: `Shop.${name}`,
  js: '/App_Plugins/Shop/shop.js',
  elementName: `shop-${name.toLowerCase()}`,
  ...rest,
});

const MANIFEST = {
  name: 'Shop',
  extensions: [
    { type: 'section', alias: 'Shop.Section', name: 'Shop', meta: { label: 'Shop', pathname: 'shop' } },
    extension('dashboard', 'Tools', {
      weight: -10,
      meta: { label: 'Shop tools', pathname: 'tools' },
      conditions: [{ alias: 'Umb.Condition.SectionAlias', match: 'Umb.Section.Content' }],
    }),
    extension('workspaceView', 'Stock', { meta: { label: 'Stock', pathname: 'stock', icon: 'icon-box' } }),
    extension('propertyEditorUi', 'Code', {
      meta: {
        label: 'Product code',
        propertyEditorSchemaAlias: 'Umbraco.Plain.String',
        settings: { properties: [], defaultData: [{ alias: 'hint', value: 'AB-1' }] },
      },
    }),
  ],
};

const SCRIPT = `
import { UMB_AUTH_CONTEXT } from '@umbraco-cms/backoffice/auth';
import { UMB_DOCUMENT_PICKER_MODAL } from '@umbraco-cms/backoffice/document';
import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UMB_MEDIA_PICKER_MODAL } from '@umbraco-cms/backoffice/media';
import { UMB_MODAL_MANAGER_CONTEXT, umbConfirmModal } from '@umbraco-cms/backoffice/modal';
import { UMB_LINK_PICKER_MODAL } from '@umbraco-cms/backoffice/multi-url-picker';

customElements.define('shop-tools', class extends UmbLitElement {
  static properties = { result: {} };
  pick = async (token, options) => (await this.getContext(UMB_MODAL_MANAGER_CONTEXT)).open(this, token, options).onSubmit();
  actions = {
    document: () => this.pick(UMB_DOCUMENT_PICKER_MODAL),
    media: () => this.pick(UMB_MEDIA_PICKER_MODAL, { data: { multiple: true }, value: { selection: [] } }),
    link: () => this.pick(UMB_LINK_PICKER_MODAL, { data: { config: {}, index: null, isNew: true }, value: { link: {} } }),
    confirm: () => umbConfirmModal(this, { headline: 'Sure?', content: 'Really?' }).then(() => 'confirmed'),
    token: async () => (await this.getContext(UMB_AUTH_CONTEXT)).getLatestToken(),
  };
  async run(action) {
    this.result = undefined;
    this.result = JSON.stringify(await action().catch(() => 'cancelled'));
  }
  render() {
    return [
      Object.entries(this.actions).map(([name, action]) => html\`<button @click=\${() => this.run(action)}>\${name}</button>\`),
      this.result && html\`<output>\${this.result}</output>\`,
    ];
  }
});
customElements.define('shop-stock', class extends UmbLitElement {
  render() { return html\`<p>Twelve in stock</p>\`; }
});
customElements.define('shop-code', class extends UmbLitElement {
  static properties = { value: {}, config: {} };
  change({ target }) {
    this.value = target.value;
    this.dispatchEvent(new CustomEvent('property-value-change'));
  }
  render() {
    return html\`<input .value=\${this.value ?? ''} placeholder=\${this.config?.getValueByAlias('hint')} @input=\${this.change}>\`;
  }
});`;

describe('the backoffice cache', () => {
  let cache;
  beforeEach(async () => (cache = await mkdtemp(join(tmpdir(), 'cache-'))));
  afterEach(() => rm(cache, { recursive: true }));

  it('names the majors that it has when asked for another', async () => {
    await expectAsync(installBackoffice(99, fail)).toBeRejectedWithError(/Umbraco 99.*14, 15, 16, 17, 18/);
  });

  it('keeps nothing of a build that fails', async () => {
    const build = buildOnce(join(cache, 'client'), async (draft) => {
      await writeFile(join(draft, 'half'), '');
      throw new Error('Disk full');
    });
    await expectAsync(build).toBeRejectedWithError('Disk full');
    expect(await readdir(cache)).toEqual([]);
  });

  it('keeps one whole result of two builds that run at once', async () => {
    const build = (name) => buildOnce(join(cache, 'client'), (draft) => writeFile(join(draft, name), ''));
    await Promise.all([build('first'), build('second')]);
    expect(await readdir(cache)).toEqual(['client']);
    expect(await readdir(join(cache, 'client'))).toHaveSize(1);
  });
});

for (const major of MAJORS.filter((major) => major >= 14)) {
  describe(`the Umbraco ${major} preview`, () => {
    let folder, browser, preview, page, faults;

    async function start(options, prepare) {
      preview = await startPreview({
        plugins: [join(folder, 'Shop')],
        umbraco: major,
        log: (message) => faults.push(message),
        ...options,
      });
      prepare?.(preview.site);
      await user.openContent(page, preview);
    }

    async function outcomeOf(action, respond) {
      await page.locator('shop-tools').getByRole('button', { name: action }).click();
      await respond?.();
      return JSON.parse(await page.locator('shop-tools output').textContent());
    }

    const scenario = (claim, steps) => it(claim, steps, TIMEOUT);

    beforeAll(async () => {
      await installBackoffice(major, console.log);
      folder = await mkdtemp(join(tmpdir(), 'plugins-'));
      await mkdir(join(folder, 'Shop'));
      await writeFile(join(folder, 'Shop/umbraco-package.json'), JSON.stringify(MANIFEST));
      await writeFile(join(folder, 'Shop/shop.js'), SCRIPT);
      browser = await launchBrowser();
    }, TIMEOUT);

    afterAll(async () => {
      await browser.close();
      await rm(folder, { recursive: true });
    }, TIMEOUT);

    beforeEach(async () => {
      faults = [];
      page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
      if (process.env.SHOT) page.setDefaultTimeout(12000); // SHOT
      page.on('pageerror', (error) => faults.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    }, TIMEOUT);

    afterEach(async () => {
      if (process.env.SHOT)
        await page.screenshot({ path: `/tmp/mb-${major}-${(globalThis.n = (globalThis.n ?? 0) + 1)}.png` }); // SHOT
      expect(faults).toEqual([]);
      await page.close();
      await preview.close();
    }, TIMEOUT);

    scenario('saves, publishes and reloads a document with a plugin’s editor', async () => {
      await start();
      const products = preview.site.documents[1];
      const code = user.property(page, 'Product code').getByPlaceholder('AB-1');
      await user.openDocument(page, 'Products');
      await code.fill('XY-2');
      await user.nameField(page).fill('Goods');
      await user.save(page);
      expect(products).toEqual(jasmine.objectContaining({ name: 'Goods', values: { shopCode: 'XY-2' } }));

      await page.reload();
      await code.waitFor();
      expect(await code.inputValue()).toBe('XY-2');
      await code.fill('XY-3');
      await user.publish(page);
      await user
        .toasts(page, /published/i)
        .first()
        .waitFor();
      expect(products.values).toEqual({ shopCode: 'XY-3' });

      await user.openWorkspaceView(page, 'Info');
      await page.locator('a[href="/products/"]').waitFor();
      await user.openWorkspaceView(page, 'Stock');
      await page.getByText('Twelve in stock').waitFor();
    });

    scenario('opens the pickers and the confirm modal', async () => {
      await start();
      const { documents, media } = preview.site;
      await user.openDashboard(page, 'Shop tools');
      const document = await outcomeOf('document', () => user.chooseDocuments(page, 'Contact'));
      expect(document.selection).toEqual([documents[2].key]);
      const images = await outcomeOf('media', () => user.chooseMedia(page, 'Logo', 'Banner'));
      expect(images.selection).toEqual(media.map(({ key }) => key));
      const link = { url: 'https://example.test/', name: 'Example' };
      expect(
        (await outcomeOf('link', () => user.chooseLink(page, { ...link, newWindow: true }))).link,
      ).toEqual(jasmine.objectContaining({ ...link, target: '_blank' }));
      expect(await outcomeOf('document', () => user.cancelPicker(page))).toBe('cancelled');
      expect(await outcomeOf('confirm', () => user.answerConfirm(page, true))).toBe('confirmed');
      expect(await outcomeOf('confirm', () => user.answerConfirm(page, false))).toBe('cancelled');

      await user.openMedia(page, 'Banner');
      expect(await user.nameField(page).inputValue()).toBe('Banner');
      await user.openSection(page, 'Shop');
      await page.waitForURL(/section\/shop/);
    });

    scenario('guards a plugin’s API until the session is renewed', async () => {
      await start({ api: { 'GET /umbraco/shop/stock': { count: 12 } } });
      await user.openDashboard(page, 'Shop tools');
      const headers = { authorization: `Bearer ${await outcomeOf('token')}` };
      const url = `${preview.origin}/umbraco/shop/stock`;
      const statusWith = async (headers) => (await page.request.get(url, { headers })).status();
      expect(await statusWith(headers)).toBe(200);
      expect(await statusWith({})).toBe(401);
      const withoutCookie = await fetch(url, { headers });
      expect(withoutCookie.status).toBe(major >= 17 ? 401 : 200);

      preview.site.sessionExpired = true;
      expect(await statusWith(headers)).toBe(401);
      await page.request.post(`${preview.origin}/umbraco/management/api/v1/security/back-office/token`);
      expect(await statusWith(headers)).toBe(200);
    });

    scenario('follows the user’s language and permissions', async () => {
      await start({}, ({ user }) => Object.assign(user, { language: 'da-DK', readonly: true }));
      await user.openSection(page, 'Indhold');
      await user.openDocument(page, 'Home');
      await page.getByPlaceholder('AB-1').waitFor();
      const saveButtons = page
        .locator('umb-workspace-footer')
        .getByRole('button', { name: /^Gem/, disabled: false });
      expect(await saveButtons.count()).toBe(0);
    });

    scenario('runs under other paths, with the site’s own properties', async () => {
      await start({ sitePath: '/intranet', backofficePath: '/intranet/admin' }, (site) => {
        site.properties = [
          { alias: 'title', label: 'Title', editor: 'Umbraco.TextBox' },
          { alias: 'code', label: 'Code', editor: 'Shop.Code', config: { hint: 'ZZ-9' } },
        ];
        site.documents[0].values = { title: 'Welcome' };
      });
      await user.openDocument(page, 'Home');
      expect(page.url()).toContain('/intranet/admin/section/content/');
      expect(await user.property(page, 'Title').locator('input').inputValue()).toBe('Welcome');
      await page.getByPlaceholder('ZZ-9').fill('unsaved');
      if (major === 14) return;
      await user.openSection(page, 'Media');
      await user.answerDiscardChanges(page, false);
      expect(await page.getByPlaceholder('ZZ-9').inputValue()).toBe('unsaved');
      await user.openSection(page, 'Media');
      await user.answerDiscardChanges(page, true);
      await page.waitForURL(/section\/media/);
    });
  });
}
