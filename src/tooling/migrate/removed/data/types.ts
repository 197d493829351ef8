// Derived from Umbraco's source. docs/removed-apis.md has the method, and ../table.ts the notation.

/** The public types and the namespaces of Umbraco 9-13 that 18 lacks, by namespace. */
export const TYPES: string = `
Umbraco.Cms.Api.Common.Configuration
  18 type ConfigureUmbracoSwaggerGenOptions
Umbraco.Cms.Api.Common.OpenApi
  18 type EnumSchemaFilter IOperationIdSelector ISchemaIdSelector MimeTypeDocumentFilter OperationIdSelector
  18 type SchemaIdSelector SwaggerRouteTemplatePipelineFilter
Umbraco.Cms.Api.Delivery.Configuration
  18 namespace
  18 type ConfigureUmbracoDeliveryApiSwaggerGenOptions
  18 type ConfigureUmbracoMemberAuthenticationDeliveryApiSwaggerGenOptions
Umbraco.Cms.Api.Delivery.Filters
  14 type SwaggerDocumentationFilter
Umbraco.Cms.Core
  10 type Constants.DatabaseProviders Constants.DbProviderNames
  14 type Constants.Entities Constants.PackageRepository
  16 type MonitorLock UdiParserServiceConnectors
  18 type UmbracoApiControllerTypeCollection
Umbraco.Cms.Core.Actions
  15 type ActionToPublish
Umbraco.Cms.Core.Cache
  12 type DistributedCacheBinder
  14 type MacroCacheRefresher MacroDeletedDistributedCacheNotificationHandler
  14 type MacroSavedDistributedCacheNotificationHandler
Umbraco.Cms.Core.Composing
  11 type IUserComposer>IComposer
  18 type IComponent>IAsyncComponent
Umbraco.Cms.Core.Configuration
  10 type ConfigConnectionString
  14 type ITypeFinderSettings JsonConfigManipulator
  16 type ContentDashboardSettings
  17 type ModelsMode
Umbraco.Cms.Core.Configuration.Grid
  14 namespace
  14 type GridConfig IGridConfig IGridEditorConfig IGridEditorsConfig
Umbraco.Cms.Core.Configuration.Models
  10 type RequestHandlerSettings.CharItem>CharItem
  14 type ActiveDirectorySettings KeepAliveSettings RichTextEditorSettings TourSettings
  16 type RuntimeMinificationCacheBuster RuntimeMinificationSettings
Umbraco.Cms.Core.ContentApps
  14 namespace
  14 type ContentAppFactoryCollection ContentAppFactoryCollectionBuilder ContentEditorContentAppFactory
  14 type ContentInfoContentAppFactory ContentTypeDesignContentAppFactory ContentTypeListViewContentAppFactory
  14 type ContentTypePermissionsContentAppFactory ContentTypeTemplatesContentAppFactory ListViewContentAppFactory
Umbraco.Cms.Core.Dashboards
  14 namespace
  14 type AccessRule AccessRuleType AnalyticsDashboard ContentDashboard DashboardCollection
  14 type DashboardCollectionBuilder DashboardSlim ExamineDashboard FormsDashboard HealthCheckDashboard
  14 type IAccessRule IDashboard IDashboardSlim MediaDashboard MembersDashboard ModelsBuilderDashboard
  14 type ProfilerDashboard PublishedStatusDashboard RedirectUrlDashboard SettingsDashboard
Umbraco.Cms.Core.Deploy
  13 type DataTypeConfigurationConnectorExtensions IDataTypeConfigurationConnector2 IServiceConnector2
  13 type IValueConnector2 ServiceConnectorExtensions ValueConnectorExtensions
  14 type Direction>@Umbraco.Cms.Core GridCellValueConnectorExtensions IGridCellValueConnector
  14 type IGridCellValueConnector2 IMacroParser
Umbraco.Cms.Core.Events
  14 type MacroErrorEventArgs
Umbraco.Cms.Core.Extensions
  17 type CollectionExtensions
Umbraco.Cms.Core.HealthChecks.Checks.Configuration
  14 type MacroErrorsCheck
Umbraco.Cms.Core.IO
  14 type IManifestFileProviderFactory
Umbraco.Cms.Core.Install
  14 type InstallStatusTracker
Umbraco.Cms.Core.Install.InstallSteps
  14 namespace
  14 type FilePermissionsStep>@Umbraco.Cms.Core.Installer.Steps
  14 type TelemetryIdentifierStep>@Umbraco.Cms.Core.Installer.Steps UpgradeStep
Umbraco.Cms.Core.Install.Models
  14 type InstallInstructions InstallProgressResultModel InstallSetup InstallSetupResult
  14 type InstallSetupStep>IInstallStep InstallSetupStepAttribute>IInstallStep InstallTrackingItem
  14 type InstallationType Package UserModel
Umbraco.Cms.Core.Logging.Viewer
  18 type ILogViewer>ILogViewerService SerilogLogViewerSourceBase>ILogViewerService
Umbraco.Cms.Core.Macros
  14 namespace
  14 type IMacroRenderer MacroContent MacroErrorBehaviour MacroModel MacroPropertyModel
Umbraco.Cms.Core.Manifest
  14 type CompositePackageManifest IManifestFilter IManifestParser IPackageManifest ManifestAssets
  14 type ManifestContentAppDefinition ManifestContentAppFactory ManifestDashboard ManifestFilterCollection
  14 type ManifestFilterCollectionBuilder ManifestParser ManifestSection
Umbraco.Cms.Core.Media
  14 type OEmbedResult OEmbedStatus
Umbraco.Cms.Core.Media.EmbedProviders
  16 type Twitter
Umbraco.Cms.Core.Media.Exif
  14 namespace
  14 type NotValidExifFileException NotValidJPEGFileException NotValidTIFFileException
  14 type SectionExceeds64KBException
Umbraco.Cms.Core.Models
  11 type IContentTypeWithHistoryCleanup
  14 type AnchorsModel BackOfficeTour BackOfficeTourFile BackOfficeTourStep ContentTypeImportModel
  14 type DictionaryImportModel DictionaryPreviewImportModel GridValue IMacro IMacroProperty IMigrationEntry
  14 type IconModel Macro MacroProperty MacroPropertyCollection MigrationEntry PartialViewMacroModel
  14 type PartialViewType SetPasswordModel TemplateNode UnLinkLoginModel UpgradeCheckResponse
  14 type UserData>@Umbraco.Cms.Core.Models.Membership UserTourStatus UuiButtonColor UuiButtonLook
  14 type ValidatePasswordResetCodeModel
Umbraco.Cms.Core.Models.Blocks
  15 type BlockItemData.BlockPropertyValue
Umbraco.Cms.Core.Models.ContentEditing
  14 type AssignedContentPermissions AssignedUserGroupPermissions AuditLog BackOfficeNotification CodeFileDisplay
  14 type ContentApp ContentAppBadge ContentAppBadgeType ContentBaseSave ContentDomainsAndCulture
  14 type ContentItemBasic ContentItemDisplay ContentItemDisplayBase ContentItemDisplayWithSchedule
  14 type ContentItemSave ContentPropertyBasic ContentPropertyCollectionDto ContentPropertyDisplay
  14 type ContentPropertyDto ContentRedirectUrl ContentSaveAction ContentSavedState ContentSortOrder
  14 type ContentTypeBasic ContentTypeCompositionDisplay ContentTypeSave ContentTypesByAliases ContentTypesByKeys
  14 type ContentVariantDisplay ContentVariantSave ContentVariantScheduleDisplay
  14 type CreatedContentTypeCollectionResult DataTypeBasic DataTypeConfigurationFieldDisplay
  14 type DataTypeConfigurationFieldSave DataTypeDisplay DataTypeHasValuesDisplay DataTypeReferences DataTypeSave
  14 type DictionaryDisplay DictionaryOverviewDisplay DictionaryOverviewTranslationDisplay DictionarySave
  14 type DictionaryTranslationDisplay DictionaryTranslationSave DocumentTypeDisplay DocumentTypeSave
  14 type DomainDisplay DomainSave EditorNavigation EntityBasic EntitySearchResults HistoryCleanupViewModel
  14 type IContentAppFactory IContentProperties IContentSave IErrorModel IHaveUploadedFiles INotificationModel
  14 type ITabbedContent Language>@Umbraco.Cms.Core.Models ListViewAwareContentItemDisplayBase MacroDisplay
  14 type MacroParameter MacroParameterDisplay MediaItemDisplay MediaItemSave MediaTypeDisplay MediaTypeSave
  14 type MemberBasic MemberDisplay MemberGroupDisplay MemberGroupSave MemberListDisplay MemberPropertyTypeBasic
  14 type MemberPropertyTypeDisplay MemberSave MemberTypeDisplay MemberTypeSave ModelWithNotifications MoveOrCopy
  14 type NamedUrl NotificationStyle NotifySetting ObjectType Permission PostedFiles PostedFolder
  14 type PropertyEditorBasic PropertyGroupBasic PropertyGroupDisplay PropertyTypeBasic PropertyTypeDisplay
  14 type PropertyTypeHasValuesDisplay PropertyTypeValidation>@Umbraco.Cms.Core.Models.ContentTypeEditing
  14 type PublicAccess PublishContent RedirectUrlSearchResult RelationDisplay RelationTypeDisplay
  14 type RelationTypeSave RichTextEditorCommand RichTextEditorConfiguration RichTextEditorPlugin RollbackVersion
  14 type SearchResult SearchResultEntity SearchResults Section SimpleNotificationModel SnippetDisplay
  14 type Stylesheet>@Umbraco.Cms.Core.Models StylesheetRule>@Umbraco.Cms.Core.Strings.Css Tab TabbedContentItem
  14 type TemplateDisplay TreeSearchResult UnpublishContent UrlAndAnchors UserBasic UserDetail UserDisplay
  14 type UserGroupBasic UserGroupDisplay UserGroupPermissionsSave UserGroupSave UserInvite
  14 type UserProfile>@Umbraco.Cms.Core.Models.Membership UserSave
Umbraco.Cms.Core.Models.DeliveryApi
  13 type ApiMediaWithCrops ApiMediaWithCropsResponse
Umbraco.Cms.Core.Models.Editors
  14 type ContentPropertyFile
Umbraco.Cms.Core.Models.Entities
  14 type IHaveAdditionalData
Umbraco.Cms.Core.Models.Mapping
  14 type AuditMapDefinition CodeFileMapDefinition ContentBasicSavedStateMapper ContentPropertyMapDefinition
  14 type ContentSavedStateMapper ContentTypeMapDefinition ContentVariantMapper DataTypeMapDefinition
  14 type DictionaryMapDefinition EntityMapDefinition LanguageMapDefinition MacroMapDefinition
  14 type MemberMapDefinition MemberTabsAndPropertiesMapper PropertyTypeGroupMapper RedirectUrlMapDefinition
  14 type RelationMapDefinition SectionMapDefinition TabsAndPropertiesMapper TemplateMapDefinition
  14 type UserMapDefinition
Umbraco.Cms.Core.Models.TemplateQuery
  17 type QueryResultModel TemplateQueryResult
Umbraco.Cms.Core.Models.Trees
  14 namespace
  14 type ActionMenuItem CreateChildEntity ExportMember MenuItem RefreshNode TreeRootNode
Umbraco.Cms.Core.Notifications
  11 type UmbracoApplicationComponentsInstallingNotification UmbracoApplicationMainDomAcquiredNotification
  14 type MacroCacheRefresherNotification MacroDeletedNotification MacroDeletingNotification
  14 type MacroSavedNotification MacroSavingNotification MenuRenderingNotification RootNodeRenderingNotification
  14 type SendingAllowedChildrenNotification SendingContentNotification SendingDashboardsNotification
  14 type SendingMediaNotification SendingMemberNotification SendingUserNotification
  14 type TreeNodesRenderingNotification
Umbraco.Cms.Core.Persistence.Repositories
  11 type IExternalLoginRepository IMacroWithAliasRepository
  14 type IMacroRepository IPartialViewMacroRepository
Umbraco.Cms.Core.PropertyEditors
  14 type BlockEditorPropertyEditor>BlockListPropertyEditorBase
  14 type BlockEditorPropertyHandler>BlockListPropertyNotificationHandler
  14 type BlockGridConfiguration.BlockGridAreaConfigurationSpecifiedAllowance
  14 type BlockGridConfiguration.BlockGridColumnSpanOption BlockGridConfiguration.BlockGridGroupConfiguration
  14 type DateTimeConfigurationEditor EditorType EmailAddressConfiguration EmailAddressConfigurationEditor
  14 type EyeDropperColorPickerConfiguration GridConfiguration GridConfigurationEditor GridEditor GridEditorModel
  14 type GridEditorSectionModel GridEditorTemplateModel GridPropertyEditor GridPropertyIndexValueFactory
  14 type GridValidator IFileExtensionsConfig IManifestValueValidator INestedContentPropertyIndexValueFactory
  14 type ListViewConfiguration.BulkActionPermissionSettings ListViewConfiguration.Layout
  14 type ManifestValueValidatorCollection ManifestValueValidatorCollectionBuilder MarkdownConfiguration
  14 type MediaPickerConfiguration>MediaPicker3 MediaPickerConfigurationEditor>MediaPicker3
  14 type MediaPickerPropertyEditor>MediaPicker3 MemberPickerConfiguration NestedContentConfiguration
  14 type NestedContentConfigurationEditor NestedContentPropertyEditor NestedContentPropertyHandler
  14 type ParameterEditorCollection TrueFalseConfiguration TrueFalseConfigurationEditor UserPickerConfiguration
  14 type ValueListConfiguration.ValueListItem
Umbraco.Cms.Core.PropertyEditors.ParameterEditors
  14 namespace
  14 type ContentTypeParameterEditor MultipleContentPickerParameterEditor MultipleContentTypeParameterEditor
  14 type MultipleMediaPickerParameterEditor MultiplePropertyGroupParameterEditor
  14 type MultiplePropertyTypeParameterEditor PropertyGroupParameterEditor PropertyTypeParameterEditor
Umbraco.Cms.Core.PropertyEditors.Validation
  14 type ComplexEditorElementTypeValidationResult ComplexEditorPropertyTypeValidationResult
  14 type ComplexEditorValidationResult
Umbraco.Cms.Core.PropertyEditors.Validators
  14 type DelimitedValueValidator DelimitedValueValidatorConfig
Umbraco.Cms.Core.PropertyEditors.ValueConverters
  14 type GridValueConverter ImageCropperValueTypeConverter MediaPickerValueConverter>MediaPicker3
  14 type NestedContentManyValueConverter NestedContentSingleValueConverter NestedContentValueConverterBase
  14 type RteMacroRenderingValueConverter
  15 type BlockPropertyValueConverterBase
  16 type SimpleTinyMceValueConverter
Umbraco.Cms.Core.PublishedCache
  15 type IPublishedSnapshot IPublishedSnapshotAccessor IPublishedSnapshotService IPublishedSnapshotStatus
  15 type UmbracoContextPublishedSnapshotAccessor
  18 type PublishedCacheBase PublishedElement
Umbraco.Cms.Core.PublishedCache.Internal
  15 type InternalPublishedContentCache InternalPublishedSnapshot InternalPublishedSnapshotService
Umbraco.Cms.Core.Routing
  16 type ContentFinderByIdPath>ContentFinderByKeyPath
  18 type ContentFinderByUrlAndTemplate
Umbraco.Cms.Core.Scoping
  10 type IScopeAccessor>@Umbraco.Cms.Infrastructure.Scoping
Umbraco.Cms.Core.Sections
  14 namespace
  14 type ContentSection FormsSection ISection MediaSection MembersSection PackagesSection SectionCollection
  14 type SectionCollectionBuilder SettingsSection TranslationSection UsersSection
Umbraco.Cms.Core.Security
  18 type MediaPermissions>IMediaPermissionService
Umbraco.Cms.Core.Services
  11 type IExternalLoginService IMacroWithAliasService ITwoFactorLoginService2
  14 type DashboardService IDashboardService IEditorConfigurationParser IIconService IMacroService
  14 type ISectionService ITreeService SectionService TreeService
  16 type ITemporaryMediaService>IMediaImportService TemporaryMediaService>IMediaImportService
  18 type FileService IFileService ILocalizationService>ILanguageService|IDictionaryItemService
Umbraco.Cms.Core.Services.Implement
  10 type ContentService>@Umbraco.Cms.Core.Services ContentTypeBaseServiceProvider>@Umbraco.Cms.Core.Services
  10 type ContentTypeService>@Umbraco.Cms.Core.Services ContentTypeServiceBase>@Umbraco.Cms.Core.Services
  10 type DomainService>@Umbraco.Cms.Core.Services EntityService>@Umbraco.Cms.Core.Services
  10 type ExternalLoginService>@Umbraco.Cms.Core.Services FileService
  10 type LocalizedTextService>@Umbraco.Cms.Core.Services
  10 type LocalizedTextServiceFileSources>@Umbraco.Cms.Core.Services
  10 type LocalizedTextServiceSupplementaryFileSource>@Umbraco.Cms.Core.Services
  10 type MediaService>@Umbraco.Cms.Core.Services MediaTypeService>@Umbraco.Cms.Core.Services
  10 type MemberService>@Umbraco.Cms.Core.Services MemberTypeService>@Umbraco.Cms.Core.Services
  10 type NotificationService>@Umbraco.Cms.Core.Services PropertyValidationService>@Umbraco.Cms.Core.Services
  10 type RelationService>@Umbraco.Cms.Core.Services RepositoryService>@Umbraco.Cms.Core.Services
  10 type TagService>@Umbraco.Cms.Core.Services TrackedReferencesService>@Umbraco.Cms.Core.Services
  14 type CacheInstructionService>@Umbraco.Cms.Infrastructure.Services
Umbraco.Cms.Core.Snippets
  14 type ISnippet PartialViewMacroSnippetCollection PartialViewMacroSnippetCollectionBuilder Snippet
Umbraco.Cms.Core.Tour
  14 namespace
  14 type BackOfficeTourFilter TourFilterCollection TourFilterCollectionBuilder
Umbraco.Cms.Core.Trees
  14 namespace
  14 type ActionUrlMethod CoreTreeAttribute IMenuItemCollectionFactory ISearchableTree ISearchableTreeWithCulture
  14 type ITree MenuItemCollection MenuItemCollectionFactory MenuItemList SearchableApplicationTree
  14 type SearchableTreeAttribute SearchableTreeCollection SearchableTreeCollectionBuilder Tree TreeCollection
  14 type TreeNode TreeNodeCollection TreeUse
Umbraco.Cms.Core.WebAssets
  14 namespace
  14 type AssetFile AssetType BundlingOptions CssFile CustomBackOfficeAssetsCollection
  14 type CustomBackOfficeAssetsCollectionBuilder IAssetFile IRuntimeMinifier JavaScriptFile
Umbraco.Cms.Core.Xml
  14 type UmbracoXPathPathSyntaxParser XPathVariable
  16 type DynamicContext XmlHelper
Umbraco.Cms.Core.Xml.XPath
  14 namespace
  14 type INavigableContent INavigableContentType INavigableFieldType INavigableSource MacroNavigator
  14 type NavigableNavigator RenamedRootNavigator
Umbraco.Cms.Infrastructure.BackgroundJobs.Jobs
  14 type KeepAliveJob
  17 type ContentVersionCleanupJob HealthCheckNotifierJob LogScrubberJob ScheduledPublishingJob WebhookFiring
  17 type WebhookLoggingCleanup
Umbraco.Cms.Infrastructure.Examine
  16 type ExamineIndexRebuilder>IIndexRebuilder
Umbraco.Cms.Infrastructure.HostedServices
  14 type ContentVersionCleanup HealthCheckNotifier KeepAlive LogScrubber OpenIddictCleanup ReportSiteTask
  14 type ScheduledPublishing TempFileCleanup
  17 type IBackgroundTaskQueue>@Umbraco.Cms.Core.HostedServices
Umbraco.Cms.Infrastructure.HostedServices.ServerRegistration
  14 namespace
  14 type InstructionProcessTask>ServerRegistration.InstructionProcessJob
  14 type TouchServerTask>ServerRegistration.TouchServerJob
Umbraco.Cms.Infrastructure.Install
  14 type InstallStepCollection
Umbraco.Cms.Infrastructure.Install.InstallSteps
  14 namespace
  14 type CompleteInstallStep DatabaseConfigureStep>@Umbraco.Cms.Infrastructure.Installer.Steps
  14 type DatabaseInstallStep>@Umbraco.Cms.Infrastructure.Installer.Steps
  14 type DatabaseUpgradeStep>@Umbraco.Cms.Infrastructure.Installer.Steps NewInstallStep
Umbraco.Cms.Infrastructure.Macros
  14 namespace
  14 type MacroTagParser
Umbraco.Cms.Infrastructure.Media
  10 type ImageSharpImageUrlGenerator>@Umbraco.Cms.Imaging.ImageSharp.Media
Umbraco.Cms.Infrastructure.Migrations
  18 type MigrationBase>AsyncMigrationBase
Umbraco.Cms.Infrastructure.Migrations.PostMigrations
  12 type ClearCsrfCookies DeleteLogViewerQueryFile RebuildPublishedSnapshot>RebuildCache
  15 type IPublishedSnapshotRebuilder PublishedSnapshotRebuilder
Umbraco.Cms.Infrastructure.Migrations.PreMigration
  14 namespace
  14 type DataTypeSplitDataCollector DataTypeSplitDataCollectorComposer
Umbraco.Cms.Infrastructure.ModelsBuilder
  17 type ModelsBuilderAssemblyAttribute>@Umbraco.Cms.DevelopmentMode.Backoffice.InMemoryAuto
  17 type RoslynCompiler>@Umbraco.Cms.DevelopmentMode.Backoffice.InMemoryAuto
Umbraco.Cms.Infrastructure.Packaging
  18 type PackageMigrationBase>AsyncPackageMigrationBase
Umbraco.Cms.Infrastructure.Persistence
  10 type BasicBulkSqlInsertProvider SqlServerBulkSqlInsertProvider>@Umbraco.Cms.Persistence.SqlServer.Services
  10 type SqlServerDbProviderFactoryCreator
  11 type LocalDb>@Umbraco.Cms.Persistence.SqlServer
Umbraco.Cms.Infrastructure.Persistence.FaultHandling
  11 type RetryPolicyFactory>@Umbraco.Cms.Persistence.SqlServer.FaultHandling
  11 type ThrottledResourceType>@Umbraco.Cms.Persistence.SqlServer.FaultHandling.Strategies
  11 type ThrottlingCondition>@Umbraco.Cms.Persistence.SqlServer.FaultHandling.Strategies
  11 type ThrottlingMode>@Umbraco.Cms.Persistence.SqlServer.FaultHandling.Strategies
  11 type ThrottlingType>@Umbraco.Cms.Persistence.SqlServer.FaultHandling.Strategies
Umbraco.Cms.Infrastructure.Persistence.FaultHandling.Strategies
  11 type NetworkConnectivityErrorDetectionStrategy>@Umbraco.Cms.Persistence.SqlServer.FaultHandling.Strategies
  11 type SqlAzureTransientErrorDetectionStrategy>@Umbraco.Cms.Persistence.SqlServer.FaultHandling.Strategies
Umbraco.Cms.Infrastructure.Persistence.Querying
  10 type TextColumnType>@Umbraco.Cms.Core.Persistence
Umbraco.Cms.Infrastructure.Persistence.Repositories.Implement
  18 type DocumentRepository
Umbraco.Cms.Infrastructure.Persistence.SqlSyntax
  10 type MicrosoftSqlSyntaxProviderBase>@Umbraco.Cms.Persistence.SqlServer.Services
  10 type SqlServerSyntaxProvider>@Umbraco.Cms.Persistence.SqlServer.Services
Umbraco.Cms.Infrastructure.PublishedCache
  15 type ContentCache ContentNode ContentNodeKit ContentStore
  15 type DomainCache>@Umbraco.Cms.Infrastructure.HybridCache DomainCacheExtensions
  15 type MediaCache>@Umbraco.Cms.Infrastructure.HybridCache MemberCache>@Umbraco.Cms.Infrastructure.HybridCache
  15 type NuCacheStartupHandler PublishedSnapshot PublishedSnapshotServiceEventHandler
  15 type PublishedSnapshotServiceOptions SnapDictionary
Umbraco.Cms.Infrastructure.PublishedCache.DataSource
  15 namespace
  14 type AutomaticJsonNameTable JsonArrayPool
  14 type MessagePackAutoInterningStringKeyCaseInsensitiveDictionaryFormatter
  15 type BTree ContentCacheDataModel>@Umbraco.Cms.Infrastructure.HybridCache.Serialization
  15 type ContentCacheDataSerializationResult>@Umbraco.Cms.Infrastructure.HybridCache.Serialization
  15 type ContentCacheDataSerializerEntityType>@Umbraco.Cms.Infrastructure.HybridCache.Serialization
  15 type ContentData>@Umbraco.Cms.Infrastructure.HybridCache ContentDataSerializer
  15 type CultureVariation>@Umbraco.Cms.Infrastructure.HybridCache IContentCacheDataSerializer
  15 type IContentCacheDataSerializerFactory IDictionaryOfPropertyDataSerializer JsonContentNestedDataSerializer
  15 type MsgPackContentNestedDataSerializer PropertyData>@Umbraco.Cms.Infrastructure.HybridCache
Umbraco.Cms.Infrastructure.PublishedCache.Persistence
  15 namespace
  15 type INuCacheContentRepository INuCacheContentService NuCacheContentRepository NuCacheContentService
Umbraco.Cms.Infrastructure.Runtime.RuntimeModeValidators
  16 type RuntimeMinificationValidator
Umbraco.Cms.Infrastructure.Search
  14 type UmbracoTreeSearcher
Umbraco.Cms.Infrastructure.Serialization
  14 type AutoInterningStringConverter AutoInterningStringKeyCaseInsensitiveDictionaryConverter
  14 type CaseInsensitiveDictionaryConverter ConfigurationEditorJsonSerializer ForceInt32Converter
  14 type FuzzyBooleanConverter JsonNetSerializer JsonReadConverter KnownTypeUdiJsonConverter
  14 type NoTypeConverterJsonConverter UdiJsonConverter UdiRangeJsonConverter
Umbraco.Cms.Infrastructure.Services
  14 type EditorConfigurationParser
Umbraco.Cms.Infrastructure.Services.Implement
  10 type DefaultContentVersionCleanupPolicy>@Umbraco.Cms.Core.Services
Umbraco.Cms.Infrastructure.Sync
  18 type LastSyncedFileManager
Umbraco.Cms.Infrastructure.Telemetry.Providers
  14 type MacroTelemetryProvider
Umbraco.Cms.Infrastructure.Templates
  14 type HtmlMacroParameterParser IHtmlMacroParameterParser
Umbraco.Cms.Infrastructure.WebAssets
  14 namespace
  14 type BackOfficeJavaScriptInitializer BackOfficeWebAssets PropertyEditorAssetAttribute>IUmbracoBuilder
  14 type ServerVariablesParser
Umbraco.Cms.Persistence.EFCore
  18 type EfCoreMigrationExecutor
Umbraco.Cms.Persistence.EFCore.Scoping
  18 type IEfCoreScope
Umbraco.Cms.Web.BackOffice
  14 namespace
Umbraco.Cms.Web.BackOffice.ActionResults
  14 namespace
  14 type JavaScriptResult UmbracoErrorResult
Umbraco.Cms.Web.BackOffice.Authorization
  14 namespace
  14 type AdminUsersHandler AdminUsersRequirement BackOfficeHandler BackOfficeRequirement
  14 type ContentPermissionsPublishBranchHandler ContentPermissionsPublishBranchRequirement
  14 type ContentPermissionsQueryStringHandler ContentPermissionsQueryStringRequirement
  14 type ContentPermissionsResource ContentPermissionsResourceHandler ContentPermissionsResourceRequirement
  14 type DenyLocalLoginHandler DenyLocalLoginRequirement MediaPermissionsQueryStringHandler
  14 type MediaPermissionsQueryStringRequirement MediaPermissionsResource MediaPermissionsResourceHandler
  14 type MediaPermissionsResourceRequirement MustSatisfyRequirementAuthorizationHandler
  14 type PermissionsQueryStringHandler SectionHandler SectionRequirement TreeHandler TreeRequirement
  14 type UserGroupHandler UserGroupRequirement
Umbraco.Cms.Web.BackOffice.Controllers
  14 namespace
  14 type AnalyticsController AuthenticationController BackOfficeAssetsController BackOfficeController
  14 type BackOfficeNotificationsController BackOfficeServerVariables BlockGridSampleHelper CodeFileController
  14 type ContentController ContentControllerBase ContentTypeController ContentTypeControllerBase
  14 type CurrentUserController DashboardController DataTypeController DictionaryController ElementTypeController
  14 type EntityController ExamineManagementController HelpController HelpPage IconController
  14 type ImageUrlGeneratorController ImagesController LanguageController LogController LogViewerController
  14 type MacroRenderingController MacrosController MediaController MediaPickerThreeController
  14 type MediaTypeController MemberController MemberGroupController MemberTypeController
  14 type MemberTypeQueryController PackageController PreviewController PropertyTypeController
  14 type PublicAccessController PublishedSnapshotCacheStatusController PublishedStatusController
  14 type RedirectUrlManagementController RelationController RelationTypeController SectionController
  14 type StylesheetController TemplateController TemplateQueryController TinyMceController TourController
  14 type TrackedReferencesController TwoFactorLoginController UmbracoAuthorizedApiController
  14 type UmbracoAuthorizedJsonController UpdateCheckController UserGroupsController UsersController
  14 type WebhookController
Umbraco.Cms.Web.BackOffice.Filters
  14 namespace
  14 type AppendUserModifiedHeaderAttribute ContentSaveValidationAttribute FileUploadCleanupFilterAttribute
  14 type JsonCamelCaseFormatterAttribute MinifyJavaScriptResultAttribute PrefixlessBodyModelValidatorAttribute
  14 type SetAngularAntiForgeryTokensAttribute UmbracoRequireHttpsAttribute UnhandledExceptionLoggerFilter
  14 type UnhandledExceptionLoggerMiddleware ValidateAngularAntiForgeryTokenAttribute
Umbraco.Cms.Web.BackOffice.HealthChecks
  14 namespace
  14 type HealthCheckController
Umbraco.Cms.Web.BackOffice.Install
  14 namespace
  14 type CreateUnattendedUserNotificationHandler InstallApiController InstallAreaRoutes
  14 type InstallAuthorizeAttribute InstallController
Umbraco.Cms.Web.BackOffice.Mapping
  14 namespace
  14 type CommonTreeNodeMapper MediaMapDefinition MemberMapDefinition WebhookMapDefinition
Umbraco.Cms.Web.BackOffice.Middleware
  14 namespace
  14 type BackOfficeExternalLoginProviderErrorMiddleware ConfigureGlobalOptionsForKeepAliveMiddlware
  14 type KeepAliveMiddleware
Umbraco.Cms.Web.BackOffice.ModelBinders
  14 namespace
  14 type BlueprintItemBinder ContentItemBinder FromJsonPathAttribute
Umbraco.Cms.Web.BackOffice.ModelsBuilder
  14 namespace
  14 type ContentTypeModelValidator ContentTypeModelValidatorBase MediaTypeModelValidator
  14 type MemberTypeModelValidator ModelsBuilderDashboardController ModelsBuilderDashboardProvider
  14 type UmbracoBuilderExtensions
Umbraco.Cms.Web.BackOffice.Profiling
  14 namespace
  14 type WebProfilingController
Umbraco.Cms.Web.BackOffice.PropertyEditors
  14 namespace
  14 type NestedContentController RichTextPreValueController RteEmbedController TagsDataController
Umbraco.Cms.Web.BackOffice.PropertyEditors.Validation
  14 namespace
  14 type ContentPropertyValidationResult
Umbraco.Cms.Web.BackOffice.Routing
  14 namespace
  14 type BackOfficeAreaRoutes PreviewRoutes
Umbraco.Cms.Web.BackOffice.Security
  14 namespace
  14 type AutoLinkSignInResult>@Umbraco.Cms.Api.Management.Security BackOfficeAntiforgery
  14 type BackOfficeAuthenticationBuilder>@Umbraco.Cms.Api.Management.Security BackOfficeCookieManager
  14 type BackOfficeExternaLoginProviderScheme>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeExternalLoginProvider>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeExternalLoginProviderOptions>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeExternalLoginProviders>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeExternalLoginsBuilder>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeSecurityStampValidator>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeSecurityStampValidatorOptions>@Umbraco.Cms.Api.Management.Security
  14 type BackOfficeSessionIdValidator BackOfficeSignInManager>@Umbraco.Cms.Api.Management.Security
  14 type ConfigureBackOfficeCookieOptions
  14 type ConfigureBackOfficeIdentityOptions>@Umbraco.Cms.Api.Management.Security
  14 type ConfigureBackOfficeSecurityStampValidatorOptions
  14 type DefaultBackOfficeTwoFactorOptions>@Umbraco.Cms.Api.Management.Security
  14 type ExternalLoginSignInResult>@Umbraco.Cms.Api.Management.Security
  14 type ExternalSignInAutoLinkOptions>@Umbraco.Cms.Api.Management.Security IBackOfficeAntiforgery
  14 type IBackOfficeExternalLoginProviders>@Umbraco.Cms.Api.Management.Security
  14 type IBackOfficeSignInManager>@Umbraco.Cms.Web.Common.Security
  14 type IBackOfficeTwoFactorOptions>@Umbraco.Cms.Api.Management.Security NoopBackOfficeTwoFactorOptions
  14 type TwoFactorLoginViewOptions
Umbraco.Cms.Web.BackOffice.Services
  14 namespace
  14 type ConflictingRouteService IWebhookPresentationFactory IconService
Umbraco.Cms.Web.BackOffice.SignalR
  14 namespace
  14 type IPreviewHub PreviewHub PreviewHubUpdater
Umbraco.Cms.Web.BackOffice.Telemetry
  14 namespace
  14 type ExternalLoginTelemetryProvider
Umbraco.Cms.Web.BackOffice.Trees
  14 namespace
  14 type ApplicationTreeController ContentBlueprintTreeController ContentTreeController
  14 type ContentTreeControllerBase ContentTypeTreeController DataTypeTreeController DictionaryTreeController
  14 type FileSystemTreeController FilesTreeController ITreeNodeController LanguageTreeController
  14 type LogViewerTreeController MacrosTreeController MediaTreeController MediaTypeTreeController
  14 type MemberGroupTreeController MemberTreeController MemberTypeAndGroupTreeControllerBase
  14 type MemberTypeTreeController PackagesTreeController PartialViewMacrosTreeController
  14 type PartialViewsTreeController RelationTypeTreeController ScriptsTreeController StaticFilesTreeController
  14 type StylesheetsTreeController TemplatesTreeController TreeAttribute TreeCollectionBuilder TreeController
  14 type TreeControllerBase UrlHelperExtensions>@Umbraco.Extensions UserTreeController WebhooksTreeController
Umbraco.Cms.Web.Common.Accessors
  14 namespace
  14 type RequestContextOutputExpansionStrategyAccessor>@Umbraco.Cms.Api.Common.Accessors
  14 type RequestContextServiceAccessorBase>@Umbraco.Cms.Api.Common.Accessors
Umbraco.Cms.Web.Common.ActionsResults
  14 type UmbracoProblemResult ValidationErrorResult
Umbraco.Cms.Web.Common.ApplicationModels
  14 type BackOfficeApplicationModelProvider BackOfficeIdentityCultureConvention
  14 type UmbracoApiBehaviorApplicationModelProvider UmbracoJsonModelBinderConvention
Umbraco.Cms.Web.Common.Attributes
  18 type IsBackOfficeAttribute UmbracoApiControllerAttribute
Umbraco.Cms.Web.Common.Controllers
  18 type UmbracoApiController UmbracoApiControllerBase UmbracoApiControllerTypeCollectionBuilder
Umbraco.Cms.Web.Common.DependencyInjection
  10 type ImageSharpConfigurationOptions
  11 type ConfigureImageSharpMiddlewareOptions>@Umbraco.Cms.Imaging.ImageSharp
  11 type ConfigurePhysicalFileSystemCacheOptions>@Umbraco.Cms.Imaging.ImageSharp
  14 type StaticServiceProvider>@Umbraco.Cms.Core.DependencyInjection
Umbraco.Cms.Web.Common.Extensions
  10 type UmbracoApplicationBuilderExtensions>@Umbraco.Extensions
Umbraco.Cms.Web.Common.Filters
  14 type AllowHttpJsonConfigrationAttribute AngularJsonOnlyConfigurationAttribute
  14 type EnsurePartialViewMacroViewContextFilterAttribute JsonDateTimeFormatAttribute
  14 type JsonExceptionFilterAttribute OutgoingNoHyphenGuidFormatAttribute
Umbraco.Cms.Web.Common.Formatters
  14 namespace
  14 type AngularJsonMediaTypeFormatter IgnoreRequiredAttributesResolver
Umbraco.Cms.Web.Common.ImageProcessors
  11 namespace
  11 type CropWebProcessor>@Umbraco.Cms.Imaging.ImageSharp.ImageProcessors
Umbraco.Cms.Web.Common.Macros
  14 namespace
  14 type MacroRenderer PartialViewMacroEngine PartialViewMacroPage
Umbraco.Cms.Web.Common.Media
  11 type ImageSharpImageUrlGenerator>@Umbraco.Cms.Imaging.ImageSharp.Media
Umbraco.Cms.Web.Common.Middleware
  14 type UmbracoRequestMiddleware
Umbraco.Cms.Web.Common.ModelBinders
  14 type UmbracoJsonModelBinder
Umbraco.Cms.Web.Common.Models
  14 type DisabledUsersModel InvitePasswordModel WebhookEventViewModel WebhookLogViewModel WebhookViewModel
Umbraco.Cms.Web.Common.Rendering
  14 namespace
  14 type ElementOnlyOutputExpansionStrategy>@Umbraco.Cms.Api.Common.Rendering
Umbraco.Cms.Web.Common.RuntimeMinification
  14 namespace
  14 type SmidgeHelperAccessor SmidgeNuglifyJs SmidgeOptionsSetup SmidgeRequestHelper SmidgeRuntimeMinifier
Umbraco.Cms.Web.Common.Security
  10 type IMemberSignInManagerExternalLogins
  11 type ConfigureIISServerOptions
  14 type IPasswordChanger>@Umbraco.Cms.Core.Security
Umbraco.Extensions
  10 type ConfigConnectionStringExtensions CryptoServiceProviderExtensions
  14 type BackofficeLinkGeneratorExtensions GridTemplateExtensions HaveAdditionalDataExtensions
  14 type HealthCheckSettingsExtensions>RecurringHostedServiceBase.GetDelay HtmlHelperBackOfficeExtensions
  14 type MessagesExtensions PartialViewMacroModelExtensions RuntimeMinifierExtensions TreeNodeExtensions
  14 type WebMappingProfiles XPathNavigatorExtensions
  15 type BackOfficeAuthBuilderOpenIddictExtensions CompositionExtensions PublishedSnapshotAccessorExtensions
  16 type PropertyEditorTagsExtensions
  17 type DataTableExtensions DelegateExtensions EnumExtensions GlobalSettingsExtensions KeyValuePairExtensions
  17 type ModelsModeExtensions NameValueCollectionExtensions ThreadExtensions
`;
