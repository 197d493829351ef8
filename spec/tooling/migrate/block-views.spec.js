import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { scanPlugin } from '../../../dist/tooling/migrate/scan/scan-plugin.js';
import { readInput } from '../../../dist/tooling/migrate/site/read-input.js';
import { UsageError } from '../../../dist/tooling/read/input-error.js';
import { key } from '../schema-files.js';
import { useTempFolder } from '../temp-folder.js';
import { block, site, viewUrl } from './block-site.js';
import { shop } from './fixtures.js';

describe('old block views', () => {
  const write = useTempFolder();
  const read = async (dataTypes, files, flags = {}) =>
    readInput(join(await write(site(dataTypes, files)), 'Site'), flags);
  const brief = ({ extensions }) =>
    extensions.map(({ alias, view, fields, meta }) => ({ alias, view, ...fields, ...meta }));
  const notesOf = ({ declared }) => declared.notes.map(({ message }) => message);
  const wide = { 'App_Plugins/Blocks/wide.html': '{{ block.label }}' };

  it('are one extension for each editor, with no data type where all agree', async () => {
    const plugin = await read([
      ['BlockGrid', block('hero')],
      ['BlockGrid', block('hero', { view: '/app_plugins/blocks/HERO.html?v=2' })],
      ['BlockList', block(null)],
      ['TinyMCE', block('hero'), block('hero', {}, 12)],
    ]);
    const view = 'Blocks/hero.html';
    expect(brief(plugin)).toEqual([
      { alias: 'Blocks.hero.grid', view, forContentTypeAlias: 'hero', forBlockEditor: 'block-grid' },
      { alias: 'Blocks.hero.rte', view, forContentTypeAlias: 'hero', forBlockEditor: 'block-rte' },
      { alias: `Blocks.${key(12)}.rte`, view, forContentTypeKey: key(12), forBlockEditor: 'block-rte' },
    ]);
  });

  it('give each data type exactly the view and stylesheet that it had', async () => {
    const looks = [
      block('hero'),
      block('wide'),
      block(null),
      block('hero', { stylesheet: '~/a.css' }),
      block('gone'),
      block('hero'),
    ];
    const plugin = await read(
      looks.map((look) => ['BlockList', look]),
      wide,
    );
    expect(
      brief(plugin).map(({ alias, view, stylesheet, forDataType }) => [alias, view, stylesheet, forDataType]),
    ).toEqual([
      ['Blocks.hero.list.Type1', 'Blocks/hero.html', undefined, [key(1), key(6)]],
      ['Blocks.hero.list.Type4', 'Blocks/hero.html', '~/a.css', [key(4)]],
      ['Blocks.hero.list.Type2', 'Blocks/wide.html', undefined, [key(2)]],
    ]);
  });

  it('keep apart two files with one name', async () => {
    const blocks = [block('hero'), block(null, { view: '/Blocks/hero.html' }, 12)];
    const { extensions } = await read([['BlockList', ...blocks]], { 'wwwroot/Blocks/hero.html': 'Other' });
    expect(extensions.map(({ view }) => view)).toEqual(['Blocks/hero.html', '~/Blocks/hero.html']);
  });

  it('are left out once each, with the fix, where the site lacks the file', async () => {
    const urls = [
      viewUrl('gone'),
      '~/App_Plugins/Umbraco.BlockGridEditor.DefaultCustomViews/umbBlockGridDemoImageBlock.html',
      '~/App_Plugins/Umbraco.Community.BlockPreview/views/block-preview.html',
    ];
    const blocks = urls.map((view, index) => block(null, { view }, 11 + index));
    const { absent, extensions } = await read([
      ['BlockGrid', ...blocks],
      ['BlockList', ...blocks],
    ]);
    expect(extensions).toEqual([]);
    expect(absent.map(({ view }) => view)).toEqual(urls);
    expect(absent.map(({ reason }) => reason)).toEqual(
      [/If a build makes it/, /demo views.*Copy it/, /BlockPreview. Install/].map(jasmine.stringMatching),
    );
  });

  it('have a note for a stylesheet that the site does not serve', async () => {
    const blocks = ['~/css/site.css', '~/css/built.css', 'https://example.test/a.css'].map(
      (stylesheet, index) => block('hero', { stylesheet }, 11 + index),
    );
    const plugin = await read([['BlockGrid', ...blocks]], { 'wwwroot/css/Site.css': 'a {}' });
    expect(notesOf(plugin)).toEqual([jasmine.stringContaining('stylesheet ~/css/built.css')]);
  });

  describe('from --block-view', () => {
    const flagged = async (...values) =>
      readPlugin(join(await write(shop({ 'hero.html': '{{ block.label }}' }, { dashboards: [] })), 'Shop'), {
        'block-view': values,
      });

    it('work for a plugin by itself, with one file for several types', async () => {
      const plugin = await flagged(
        `hero.html,type=hero,editor=list,editor=grid,stylesheet=~/a.css,dataType=${key(1).toUpperCase()}`,
        `hero.html,type=${key(12)},stylesheet=/b.css`,
      );
      const view = 'hero.html';
      expect(brief(plugin)).toEqual([
        {
          alias: 'Shop.hero.hero.list.grid',
          view,
          forContentTypeAlias: 'hero',
          forBlockEditor: ['block-list', 'block-grid'],
          stylesheet: '~/a.css',
          forDataType: [key(1)],
        },
        { alias: `Shop.hero.${key(12)}`, view, stylesheet: '/b.css', forContentTypeKey: key(12) },
      ]);
    });

    it('add to a data type’s links, and win over them', async () => {
      const flags = { 'block-view': [`Blocks/wide.html,type=${key(11)}`, 'Blocks/hero.html,type=typo'] };
      const plugin = await read([['BlockList', block('hero', { stylesheet: '~/a.css' })]], wide, flags);
      expect(
        plugin.extensions.map(({ view, fields, weight, meta }) => [
          view,
          fields.forContentTypeAlias,
          weight,
          meta.stylesheet,
        ]),
      ).toEqual([
        ['Blocks/hero.html', 'hero', undefined, '~/a.css'],
        ['Blocks/hero.html', 'typo', 10, '~/a.css'],
        ['Blocks/wide.html', 'hero', 10, undefined],
      ]);
      expect(notesOf(plugin)).toContain(jasmine.stringContaining('names the type typo'));
    });

    const mistakes = {
      'needs a type': ['hero.html'],
      'one element type': ['hero.html,type=a,b'],
      'list, grid or rte': ['hero.html,type=a,editor=table'],
      'is a GUID': ['hero.html,type=a,dataType=1055'],
      'a URL such as': ['hero.html,type=a,stylesheet=C:\\site.css'],
      'two views': ['hero.html,type=a', 'orders.html,type=a'],
    };
    for (const [message, values] of Object.entries(mistakes)) {
      it(`refuse ${values.join(' with ')}`, async () => {
        await expectAsync(flagged(...values)).toBeRejectedWithError(UsageError, new RegExp(message));
      });
    }
  });

  describe('in a scan', () => {
    async function scan(markup, code = '', dataTypes = [['BlockGrid', block('hero')]]) {
      const report = scanPlugin(
        await read(dataTypes, {
          'App_Plugins/Blocks/hero.html': `<div ng-controller="Hero as hero">${markup}</div>`,
          'App_Plugins/Blocks/blocks.js': `angular.module('umbraco').controller('Hero', function ($scope, mediaResource) { ${code} });`,
        }),
      );
      const [view] = report.views;
      return {
        ...view,
        notes: report.notes,
        findings: [...view.missing, ...view.doubts].map(({ message }) => message),
      };
    }

    const supported = [
      [
        '<button ng-click="api.editBlock(block, false, index, parentForm)" ng-focus="block.focus">{{ block.label }}</button>',
      ],
      ['<umb-block-grid-render-area-slots></umb-block-grid-render-area-slots><slot name="left"></slot>'],
      ['{{ block.data.text | ncRichText }} {{ (block.data.image[0].mediaKey | mediaItemResolver).name }}'],
      ['<p ng-repeat="block in block.data.items.contentData">{{ block.title }} {{ $parent.$index }}</p>'],
      ['<link rel="stylesheet" href="/css/site.css"><p class="block" title="api.internal">block.x</p>'],
      [
        '{{ block.mine }}',
        '$scope.content = $scope.$parent.block.data; $scope.block.mine = 1; console.log($scope.block);',
      ],
      ['', 'const block = $scope.block.data; mediaResource.getById(block.image[0].mediaKey);'],
      ['{{ hero.block.data.title }}', 'this.block = $scope.block; $scope.api.editBlock($scope.block);'],
    ];
    for (const [markup, code] of supported) {
      it(`are ready with ${code ?? markup}`, async () => {
        const { verdict, findings } = await scan(markup, code);
        expect([verdict, findings]).toEqual(['ready', []]);
      });
    }

    const unsupported = [
      ['not-ready', 'api.internal', '<p ng-if="api.internal.sortMode"></p>'],
      [
        'not-ready',
        'api.requestShowCreate',
        '',
        'const { api } = $scope, own = $scope.api; own.requestShowCreate();',
      ],
      ['not-ready', 'api.internal', '', 'const { api } = $scope; api.internal.sortMode;'],
      ['not-ready', 'api.internal', '', 'const { internal } = $scope.api;'],
      ['not-ready', 'api.internal', '', `$scope.$watch('api.internal.sortMode', () => {});`],
      ['not-ready', 'block.sync', `{{ block['sync']() }}`],
      ['not-ready', 'block.sync', '{{ hero.block.sync() }}', 'this.block = $scope.block;'],
      [
        'not-ready',
        '$block',
        '<p ng-repeat="item in block.layout.areas[0].items">{{ item.$block.label }}</p>',
      ],
      ['not-ready', 'model.block', '{{ model.block.label }}'],
      [
        'not-ready',
        '<umb-element-editor-content>',
        '<umb-element-editor-content></umb-element-editor-content>',
      ],
      ['not-ready', 'own vm', '{{ $parent.$parent.vm.model.alias }}'],
      ['not-ready', 'own vm', '', 'const up = $scope.$parent.$parent; up.vm.layout;'],
      ['not-ready', 'numeric id', '', 'const id = 1234; mediaResource.getById(id);'],
      ['unknown', '$parent may lead', '', 'let scope = $scope; while (!scope.vm) scope = scope.$parent;'],
      ['unknown', '$parent may lead', '', '$scope.$parent.$parent.propertyForm.$setDirty();'],
      ['unknown', 'api is passed on', '{{ hero.use(api) }}'],
      ['unknown', 'block is passed on', '', 'this.item = $scope.block;'],
      ['unknown', 'chosen at run time', '', '$scope.api[this.action]();'],
    ];
    for (const [expected, finding, markup, code] of unsupported) {
      it(`are ${expected} with ${markup} ${code ?? ''}`, async () => {
        const { verdict, findings } = await scan(markup, code);
        expect([verdict, findings]).toEqual([expected, [jasmine.stringContaining(finding)]]);
      });
    }

    const writes = [
      [true, '', 'const data = $scope.block.data; data.size = data.size || 1;'],
      [true, '', 'function init() { $scope.block.settingsData.size = 1; } init();'],
      [true, '<p ng-init="block.data.size = 1"></p>'],
      [false, '<p ng-click="block.data.size = 1"></p>', 'this.grow = () => $scope.block.data.size++;'],
    ];
    for (const [isNoted, markup, code] of writes) {
      it(`${isNoted ? 'have a' : 'have no'} note for ${code ?? markup}`, async () => {
        const { verdict, notes } = await scan(markup, code);
        expect([verdict, notes.some(({ message }) => message.includes('is not stored'))]).toEqual([
          'ready',
          isNoted,
        ]);
      });
    }

    const unlinked = [
      ['{{ block.data.title }}'],
      ['', 'this.title = $scope.block.data.title;'],
      ['<umb-block-grid-render-area-slots />'],
    ];
    for (const [markup, code] of unlinked) {
      it(`are unlinked, and not ready, with only ${code ?? markup}`, async () => {
        const { type, kind, verdict, findings } = await scan(markup, code, []);
        expect([type, kind, verdict]).toEqual(['undeclared', 'unlinked block view', 'not-ready']);
        expect(findings).toEqual([jasmine.stringContaining('--block-view Blocks/hero.html,type=')]);
      });
    }

    it('do not include a view whose block is its own', async () => {
      expect((await scan('<p ng-repeat="block in list">{{ block.data }}</p>', '', [])).kind).toBe(
        'other view',
      );
      expect((await scan('{{ block.data }}', '$scope.block = {};', [])).kind).toBe('other view');
    });
  });
});
