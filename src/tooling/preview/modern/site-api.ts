import type { BackofficeOptions } from '../backoffice.js';
import { keyFor } from '../key-for.js';
import { coreSectionsOf } from './access.js';
import { placeholderLogo } from './client-files.js';
import { backofficeVersion } from './install.js';
import { readExtensions, readPackages } from './packages.js';
import { paged, type Routes } from './routes.js';

/** The trees in Settings, which the preview leaves empty. Without an answer, each would cover a plugin's with an error. */
const SETTINGS_TREES = [
  'data-type',
  'document-blueprint',
  'document-type',
  'media-type',
  'member-type',
  'partial-view',
  'script',
  'stylesheet',
  'template',
];

const READ_PERMISSIONS = ['Read', 'PropertyValue.Read'];
const WRITER_PERMISSIONS = ['Create', 'Notifications', 'PropertyValue.Write', 'Update'];
const WRITE_PERMISSIONS = [
  'Create',
  'CreateBlueprint',
  'CultureAndHostnames',
  'Delete',
  'Duplicate',
  'Move',
  'Notifications',
  'Permissions',
  'PropertyValue.Write',
  'PublicAccess',
  'Publish',
  'Rollback',
  'Sort',
  'Unpublish',
  'Update',
];

const groupKeyFor = (alias: string): string => keyFor(`user group ${alias}`);

async function manifests(options: BackofficeOptions, isPublic: boolean): Promise<unknown[]> {
  return (await readPackages(options)).filter(
    ({ allowPublicAccess = false }) => allowPublicAccess === isPublic,
  );
}

/** What the client asks for before anybody has signed in. */
export function anonymousRoutes(options: BackofficeOptions): Routes {
  return {
    'GET /server/status': () => ({ serverStatus: 'Run' }),
    'GET /server/configuration': () => ({
      allowPasswordReset: false,
      allowLocalLogin: true,
      versionCheckPeriod: 0,
      umbracoCssPath: '/css',
      signalR: { skipNegotiation: false },
    }),
    'GET /manifest/manifest/public': () => manifests(options, true),
    'GET /security/back-office/graphics/logo': placeholderLogo,
    'GET /security/back-office/graphics/logo-alternative': placeholderLogo,
    'GET /security/back-office/graphics/login-logo': placeholderLogo,
    'GET /security/back-office/graphics/login-logo-alternative': placeholderLogo,
    'GET /security/back-office/graphics/login-background': placeholderLogo,
  };
}

/** The server, its plugins, its languages and the current user. */
export function siteRoutes(major: number, options: BackofficeOptions): Routes {
  const version = backofficeVersion(major);
  const languages = (): object[] =>
    options.site.cultures.map(({ code, name }, index) => ({
      isoCode: code,
      name,
      isDefault: index === 0,
      isMandatory: false,
      fallbackIsoCode: null,
    }));
  return {
    'GET /server/information': () => ({
      version,
      assemblyVersion: version,
      baseUtcOffset: '00:00:00',
      runtimeMode: 'Production',
    }),
    'GET /manifest/manifest': () => readPackages(options),
    'GET /manifest/manifest/private': () => manifests(options, false),
    'GET /user/current': () => currentUser(major, options),
    'GET /item/user-group': ({ query }) =>
      options.site.user.groups
        .map((alias) => ({ id: groupKeyFor(alias), alias, name: alias, icon: 'icon-users', flags: [] }))
        .filter(({ id }) => query.getAll('id').includes(id)),
    'GET /user/current/configuration': () => ({
      keepUserLoggedIn: true,
      passwordConfiguration: {},
      allowChangePassword: false,
      allowTwoFactor: false,
    }),
    'GET /language': () => paged(languages()),
    'GET /item/language/default': () => languages()[0],
    // The sample site has none of these, but their pickers open.
    'GET /tag': () => paged(),
    'GET /filter/member': () => paged(),
    'GET /filter/user': () => paged(),
    'GET /item/member': () => [],
    'GET /item/member/search': () => paged(),
    'GET /member-group': () => paged(),
    'GET /tree/member-group/root': () => paged(),
    ...Object.fromEntries(SETTINGS_TREES.map((tree) => [`GET /tree/${tree}/root`, () => paged()])),
    'GET /segment': () => paged(),
    'GET /news-dashboard': () => ({ items: [] }),
    'GET /redirect-management': () => paged(),
    'GET /redirect-management/status': () => ({ status: 'Enabled', userIsAdmin: true }),
    'GET /temporary-file/configuration': () => ({
      imageFileTypes: ['svg', 'jpg'],
      allowedUploadedFileExtensions: [],
      disallowedUploadedFilesExtensions: [],
      maxFileSize: null,
    }),
  };
}

async function currentUser(major: number, options: BackofficeOptions): Promise<object> {
  const { key, name, email, language, readonly, groups } = options.site.user;
  const pluginSections = groups.includes('admin') ? await readExtensions(options, 'section') : [];
  const mayPublish = groups.some((group) => group === 'admin' || group === 'editor');
  const permissions = readonly
    ? READ_PERMISSIONS
    : [...READ_PERMISSIONS, ...(mayPublish ? WRITE_PERMISSIONS : WRITER_PERMISSIONS)];
  return {
    id: key,
    name,
    email,
    userName: email,
    languageIsoCode: language,
    isAdmin: !readonly && groups.includes('admin'),
    ...(major >= 15 && { userGroupIds: groups.map((alias) => ({ id: groupKeyFor(alias) })) }),
    avatarUrls: [],
    allowedSections: [
      ...coreSectionsOf(options.site).map((section) => `Umb.Section.${section}`),
      ...pluginSections.map(({ alias }) => alias),
    ],
    permissions: [],
    fallbackPermissions: permissions.map((verb) => `Umb.Document.${verb}`),
    languages: [],
    hasAccessToAllLanguages: !readonly,
    hasAccessToSensitiveData: true,
    documentStartNodeIds: [],
    mediaStartNodeIds: [],
    elementStartNodeIds: [],
    hasDocumentRootAccess: true,
    hasMediaRootAccess: true,
    hasElementRootAccess: true,
  };
}
