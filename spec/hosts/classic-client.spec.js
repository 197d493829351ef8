// Runs on the stand-in, and on each site's `umbraco` folder in UMBRACO_CLIENTS (comma-separated).
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPreview } from '../../dist/tooling/preview/server.js';
import * as user from '../support/classic-driver.js';
import { newPage } from '../support/page.js';

const CLIENTS = [undefined, ...(process.env.UMBRACO_CLIENTS ?? '').split(',').filter(Boolean)];

const view = (name) => `~/App_Plugins/Shop/${name}.html`;
const texts = (tools) =>
  `<language><area alias="dashboardTabs"><key alias="tools">${tools}</key><key alias="stock">Stock</key></area></language>`;

const PLUGIN = {
  'package.manifest': JSON.stringify({
    javascript: ['~/App_Plugins/Shop/shop.js'],
    sections: [{ alias: 'shop', name: 'Shop' }],
    dashboards: [
      { alias: 'tools', view: view('tools'), sections: ['content'], weight: 1 },
      { alias: 'stock', view: view('stock'), sections: ['content', 'shop'], weight: 2 },
    ],
    contentApps: [{ alias: 'stock', name: 'Stock', icon: 'icon-home', view: view('stock') }],
    propertyEditors: [{ alias: 'Shop.Code', name: 'Product code', editor: { view: view('code') } }],
  }),
  'lang/en-US.xml': texts('Shop tools'),
  'lang/da-DK.xml': texts('Butikkens værktøj'),
  'stock.html': '<p>Twelve in stock</p>',
  'code.html': '<input ng-model="model.value" ng-readonly="model.readonly">',
  'tools.html': `<div id="tools" ng-controller="Shop.Tools">
    <button type="button" ng-repeat="(name, action) in actions" ng-click="run(action)">{{name}}</button>
    <output ng-if="result">{{result}}</output></div>`,
  'shop.js': `angular.module('umbraco').controller('Shop.Tools', function ($scope, $q, $http, editorService, overlayService) {
    const ask = (service, method, options, read) => () => $q((resolve) => {
      const finish = (result) => { service.close(); resolve(result); };
      service[method]({ ...options, submit: (model) => finish(read(model)), close: () => finish('cancelled') });
    });
    const udis = ({ selection }) => selection.map(({ udi }) => udi);
    $scope.actions = {
      document: ask(editorService, 'contentPicker', {}, udis),
      documents: ask(editorService, 'contentPicker', { multiPicker: true }, udis),
      media: ask(editorService, 'mediaPicker', { multiPicker: true }, udis),
      image: ask(editorService, 'mediaPicker', { onlyImages: true }, udis),
      link: ask(editorService, 'linkPicker', {}, ({ target }) => target),
      confirm: ask(overlayService, 'confirm', { title: 'Sure?', content: 'Really?' }, () => 'confirmed'),
      culture: () => $http.get('/umbraco/backoffice/shop/culture').then(({ data }) => data.culture),
    };
    $scope.run = (action) => {
      $scope.result = undefined;
      action().then((result) => ($scope.result = JSON.stringify(result)));
    };
  });`,
};

const api = { '*/shop/culture': ({ headers }) => ({ culture: headers['x-umb-culture'] }) };
const udiOf = (type) => (node) => `umb://${type}/${node.key.replaceAll('-', '')}`;

for (const client of CLIENTS) {
  describe(`the Umbraco 8-13 preview on ${client ?? 'the stand-in'}`, () => {
    let folder, preview, page, faults;

    async function start(prepare, options) {
      // A site on 10-13 has no language files, which is no fault.
      const log = (message) => message.includes('has no config/lang') || faults.push(message);
      preview = await startPreview({ plugins: [join(folder, 'Shop')], client, api, log, ...options });
      prepare?.(preview.site);
      await user.openContent(page, preview);
    }

    async function outcomeOf(name, respond) {
      await page.locator('#tools').getByRole('button', { name, exact: true }).click();
      await respond?.();
      return JSON.parse(await page.locator('#tools output').textContent());
    }

    const code = () => user.property(page, 'Product code').locator('input');
    const stock = () => page.getByText('Twelve in stock').filter({ visible: true }).waitFor();

    beforeAll(async () => {
      folder = await mkdtemp(join(tmpdir(), 'plugins-'));
      await mkdir(join(folder, 'Shop/lang'), { recursive: true });
      for (const [name, text] of Object.entries(PLUGIN)) await writeFile(join(folder, 'Shop', name), text);
    });

    afterAll(() => rm(folder, { recursive: true }));

    beforeEach(async () => {
      faults = [];
      page = await newPage();
      page.on('pageerror', (error) => faults.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    });

    afterEach(async () => {
      expect(faults).toEqual([]);
      await page.close();
      await preview.close();
    });

    it("shows a plugin's dashboards, section and content app", async () => {
      await start();
      await user.openDashboard(page, 'Stock');
      await stock();
      await user.openMedia(page, 'Logo');
      await user.openWorkspaceView(page, 'Stock');
      await stock();
      await user.openSection(page, 'Shop');
      await user.nameField(page).waitFor({ state: 'detached' });
      await stock();
      await user.openSection(page, 'Content');
      await user.openDocument(page, 'Products');
      await user.openWorkspaceView(page, 'Stock');
      await stock();
      expect(page.url()).toContain('/content/content/edit/1002');
    });

    it('saves, reloads and publishes a document', async () => {
      await start();
      await user.openDocument(page, 'Home');
      await code().fill('AB-1');
      await user.save(page);
      await user.toasts(page, 'Content saved').waitFor();
      await page.reload();
      expect(await code().inputValue()).toBe('AB-1');
      await code().fill('AB-2');
      await user.publish(page);
      await user.toasts(page, 'Content published').waitFor();
      expect(preview.site.documents[0].values).toEqual({ shopCode: 'AB-2' });
    });

    it('shows and renames a media item', async () => {
      await start();
      await user.openMedia(page, 'Logo');
      await user.property(page, 'Image').getByText('/media/logo.svg').waitFor();
      await user.nameField(page).fill('Crest');
      await user.save(page);
      await user.toasts(page, 'Media saved').waitFor();
      expect(preview.site.media[0].name).toBe('Crest');
    });

    it('asks before it discards changes', async () => {
      await start();
      await user.openDocument(page, 'Home');
      // Umbraco marks a new form as unchanged one second after it appears.
      await page.waitForTimeout(1500);
      await code().fill('AB-1');
      await page.locator('#tree').getByText('Contact', { exact: true }).click();
      await user.answerDiscardChanges(page, false);
      expect(await code().inputValue()).toBe('AB-1');
      await Promise.all([user.openDocument(page, 'Contact'), user.answerDiscardChanges(page, true)]);
      expect(await code().inputValue()).toBe('');
    });

    it('lets a read-only user look but not save', async () => {
      await start((site) => (site.user.readonly = true));
      await user.openDocument(page, 'Home');
      expect(await code().isEditable()).toBeFalse();
      expect(await page.getByRole('button', { name: /^Save/ }).count()).toBe(0);
    });

    it('picks documents, media and links, in a virtual directory', async () => {
      await start(undefined, { sitePath: '/intranet' });
      const [home, products, contact] = preview.site.documents.map(udiOf('document'));
      const [logo, banner] = preview.site.media.map(udiOf('media'));
      const link = { url: 'https://example.test/', name: 'Example' };
      expect(await outcomeOf('document', () => user.chooseDocuments(page, 'Products'))).toEqual([products]);
      expect(await outcomeOf('documents', () => user.chooseDocuments(page, 'Home', 'Contact'))).toEqual([
        home,
        contact,
      ]);
      expect(await outcomeOf('document', () => user.cancelPicker(page))).toBe('cancelled');
      expect(await outcomeOf('media', () => user.chooseMedia(page, 'Logo', 'Banner'))).toEqual([
        logo,
        banner,
      ]);
      expect(await outcomeOf('image', () => user.chooseMedia(page, 'Banner'))).toEqual([banner]);
      expect(await outcomeOf('link', () => user.chooseLink(page, { ...link, newWindow: true }))).toEqual(
        jasmine.objectContaining({ ...link, target: '_blank' }),
      );
      expect(await outcomeOf('confirm', () => user.answerConfirm(page, true))).toBe('confirmed');
      expect(await outcomeOf('confirm', () => user.answerConfirm(page, false))).toBe('cancelled');
    });

    it("speaks the user's language, and sends the content language", async () => {
      await start((site) => (site.user.language = 'da-DK'));
      await user.openDashboard(page, 'Butikkens værktøj');
      await user.chooseLanguage(page, 'Danish');
      expect(await outcomeOf('culture')).toBe('da-DK');
      expect(page.url()).toContain('mculture=da-DK');
    });

    it('repeats a request after the user has logged in again', async () => {
      await start();
      await user.chooseLanguage(page, 'Danish');
      await outcomeOf('culture');
      preview.site.sessionExpired = true;
      expect(await outcomeOf('culture', () => user.logInAgain(page))).toBe('da-DK');
      faults = faults.filter((fault) => !fault.includes('status of 401'));
    });
  });
}
