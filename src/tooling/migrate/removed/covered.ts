import { type Change, lastName } from './table.js';

/** The types that the C# companion declares in Umbraco's old namespaces, whose `using` lines therefore still compile. */
export const COMPANION_TYPES: Readonly<Record<string, readonly string[]>> = {
  'Umbraco.Cms.Core': ['UmbracoApiControllerTypeCollection'],
  'Umbraco.Cms.Core.ContentApps': [
    'ContentAppFactoryCollectionBuilder',
    'ContentEditorContentAppFactory',
    'ContentInfoContentAppFactory',
    'ListViewContentAppFactory',
  ],
  'Umbraco.Cms.Core.Dashboards': [
    'AccessRule',
    'AccessRuleType',
    'AnalyticsDashboard',
    'ContentDashboard',
    'DashboardCollectionBuilder',
    'ExamineDashboard',
    'FormsDashboard',
    'HealthCheckDashboard',
    'IAccessRule',
    'IDashboard',
    'IDashboardSlim',
    'MediaDashboard',
    'MembersDashboard',
    'ModelsBuilderDashboard',
    'ProfilerDashboard',
    'PublishedStatusDashboard',
    'RedirectUrlDashboard',
    'SettingsDashboard',
  ],
  'Umbraco.Cms.Core.Manifest': [
    'IManifestFilter',
    'ManifestContentAppDefinition',
    'ManifestDashboard',
    'ManifestFilterCollectionBuilder',
    'ManifestSection',
  ],
  'Umbraco.Cms.Core.Models.ContentEditing': [
    'BackOfficeNotification',
    'ContentApp',
    'ContentAppBadge',
    'ContentAppBadgeType',
    'EntityBasic',
    'EntitySearchResults',
    'IContentAppFactory',
    'INotificationModel',
    'NotificationStyle',
    'SearchResultEntity',
    'SimpleNotificationModel',
  ],
  'Umbraco.Cms.Core.Models.Trees': ['ActionMenuItem', 'CreateChildEntity', 'MenuItem', 'RefreshNode'],
  'Umbraco.Cms.Core.Notifications': [
    'MenuRenderingNotification',
    'RootNodeRenderingNotification',
    'TreeNodesRenderingNotification',
  ],
  'Umbraco.Cms.Core.Sections': [
    'ContentSection',
    'FormsSection',
    'ISection',
    'MediaSection',
    'MembersSection',
    'PackagesSection',
    'SectionCollectionBuilder',
    'SettingsSection',
    'TranslationSection',
    'UsersSection',
  ],
  'Umbraco.Cms.Core.Services': ['ILocalizationService', 'ITreeService'],
  'Umbraco.Cms.Core.Trees': [
    'ActionUrlMethod',
    'CoreTreeAttribute',
    'IMenuItemCollectionFactory',
    'ISearchableTree',
    'ITree',
    'MenuItemCollection',
    'MenuItemCollectionFactory',
    'MenuItemList',
    'SearchableTreeAttribute',
    'Tree',
    'TreeCollection',
    'TreeNode',
    'TreeNodeCollection',
    'TreeUse',
  ],
  'Umbraco.Cms.Infrastructure.WebAssets': [],
  'Umbraco.Cms.Web.BackOffice': [],
  'Umbraco.Cms.Web.BackOffice.Controllers': [
    'BackOfficeNotificationsController',
    'UmbracoAuthorizedApiController',
    'UmbracoAuthorizedJsonController',
  ],
  'Umbraco.Cms.Web.BackOffice.Filters': ['JsonCamelCaseFormatterAttribute'],
  'Umbraco.Cms.Web.BackOffice.Trees': [
    'TreeAttribute',
    'TreeCollectionBuilder',
    'TreeController',
    'TreeControllerBase',
  ],
  'Umbraco.Cms.Web.Common.ActionsResults': ['ValidationErrorResult'],
  'Umbraco.Cms.Web.Common.Attributes': ['IsBackOfficeAttribute'],
  'Umbraco.Cms.Web.Common.Controllers': ['UmbracoApiController', 'UmbracoApiControllerBase'],
  'Umbraco.Cms.Web.Common.Filters': ['AngularJsonOnlyConfigurationAttribute', 'JsonExceptionFilterAttribute'],
  'Umbraco.Extensions': ['TreeNodeExtensions'],
};

/** The members that it gives back, after the last name of their type. */
const COMPANION_MEMBERS = [
  /^(IUmbracoBuilder|UmbracoBuilderExtensions)\.(Add)?(Dashboard|Section|ManifestFilter|ContentApp)s?$/,
  /^(IUmbracoBuilder|UmbracoBuilderExtensions)\.Trees$/,
  /^IUrlHelper\.Get(Tree|Menu)Url$/,
  /^LinkGenerator\.GetUmbracoApiService(BaseUrl)?$/,
  /^ILocalizationService\.(GetAllLanguages|GetLanguageBy(Id|IsoCode)|GetDefaultLanguage(Id|IsoCode)|GetRootDictionaryItems)$/,
  /^ILocalizationService\.(GetDictionaryItem(ById|ByKey|Children|Descendants)|DictionaryItemExists)$/,
  /^PackageManifest\.(?!(Property|Grid|Parameter)Editors$)/,
];

/** Whether the C# companion makes up for a change. */
export function isCovered({ kind, owner, name, parameters }: Change): boolean {
  if (kind === 'namespace') return Object.hasOwn(COMPANION_TYPES, owner);
  if (kind === 'type') return !!COMPANION_TYPES[owner]?.includes(name);
  // It finds a dictionary item by its key only.
  if (name === 'GetDictionaryItemById' && parameters?.[0] === 'int') return false;
  // It has the form with one culture, and not the one with a list.
  if (name === 'SaveAndPublish' && lastName(owner) === 'IContentService') return parameters?.[0] !== '*';
  return COMPANION_MEMBERS.some((pattern) => pattern.test(`${lastName(owner)}.${name}`));
}
