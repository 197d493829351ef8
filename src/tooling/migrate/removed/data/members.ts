// Derived from Umbraco's source. docs/removed-apis.md has the method, and ../table.ts the notation.

/** What the types that Umbraco 18 still has have lost since 9-13, or newly ask for, by type. */
export const MEMBERS: string = `
Microsoft.AspNetCore.Mvc.IUrlHelper
  14 member GetUrlWithCacheBust(_,_,_,_,_,_)
  14 name GetBackOfficeUrl(*) GetMenuUrl(*) GetTreeUrl(*) GetUmbracoBackOfficeUrl(*)
  18 name GetUmbracoApiService(*) GetUmbracoApiServiceBaseUrl(*)
  now GetUrlWithCacheBust(string,string,RouteValueDictionary,IHostingEnvironment,IUmbracoVersion)
Microsoft.AspNetCore.Mvc.Rendering.IHtmlHelper
  14 name AngularValueExternalLoginInfoScriptAsync(*) AngularValueResetPasswordCodeInfoScript(*)
  14 name AngularValueTinyMceAssetsAsync(*) BareMinimumServerVariablesScriptAsync(*) GetGridHtml(*)
Microsoft.AspNetCore.Mvc.ViewFeatures.ViewDataDictionary
  16 name GetPasswordResetCode(*) SetPasswordResetCode(*)
Microsoft.AspNetCore.Routing.IEndpointRouteBuilder
  18 name MapUmbracoApiRoute(*)
Microsoft.AspNetCore.Routing.LinkGenerator
  14 name GetBackOfficeUrl(*) GetInstallerApiUrl(*) GetInstallerUrl(*) GetUmbracoBackOfficeUrl(*)
  18 name GetUmbracoApiService(*) GetUmbracoApiServiceBaseUrl(*)
Microsoft.Extensions.DependencyInjection.IServiceCollection
  15 name AddUmbracoEFCoreContext(*)>AddUmbracoDbContext
  16 member AddTypeLoader(_,_,_,_,_,_)
  18 name AddUmbracoDbContext(lambda1) AddUmbracoDbContext(lambda2)
  now AddTypeLoader(Assembly,ILoggerFactory,IConfiguration)
  now AddUmbracoDbContext(Action<DbContextOptionsBuilder,string,string,IServiceProvider>,bool)
  now AddUmbracoDbContext(Action<IServiceProvider,DbContextOptionsBuilder,string,string>,bool)
Serilog.LoggerConfiguration
  18 member MinimalConfiguration(IHostingEnvironment,_,_) MinimalConfiguration(_,_,_,_)
  18 member OutputDefaultJsonFile(IHostingEnvironment,_) OutputDefaultJsonFile(IHostingEnvironment,_,_)
  18 member OutputDefaultJsonFile(IHostingEnvironment,_,_,_) OutputDefaultTextFile(IHostingEnvironment,_)
  18 member OutputDefaultTextFile(_)
  now MinimalConfiguration(IHostEnvironment,ILoggingConfiguration,UmbracoFileConfiguration)
  now OutputDefaultJsonFile(IHostEnvironment,LoggingSettings,LogEventLevel,int)
  now OutputDefaultTextFile(IHostEnvironment,LoggingSettings,LogEventLevel)
System.Collections.Generic.IEnumerable
  14 member CanForceCreateDatabase(string)
  15 member ToPublishedSearchResults(IPublishedSnapshot)
  17 member DescendantsOrSelf(IVariationContextAccessor) DescendantsOrSelf(IVariationContextAccessor,_)
  17 member DescendantsOrSelfOfType(IVariationContextAccessor,_)
  now CanForceCreateDatabase(IUmbracoDatabaseFactory)
  now DescendantsOrSelf(INavigationQueryService,IPublishedStatusFilteringService,string)
  now DescendantsOrSelf(string)
  now DescendantsOrSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOrSelfOfType(string,string) ToPublishedSearchResults(ICacheManager)
  now ToPublishedSearchResults(IPublishedCache)
System.Enum
  11 member HasFlagAll(*)
  17 name HasFlagAny(*)
System.Func
  17 name RetryUntilSuccessOrMaxAttempts(*) RetryUntilSuccessOrTimeout(*)
System.Object
  17 member AsGuid(*) SafeCast(*)
  17 name DisposeIfDisposable(*)
System.Reflection.Assembly
  17 name GetAssemblyFile(*)
System.Security.Claims.ClaimsIdentity
  14 member AddRequiredClaims(_,_,_,_,_,_,_,_,_)
  18 name GetAllowedApplications(*)>IUser.AllowedSections GetStartContentNodes(*)>UserExtensions
  18 name GetStartMediaNodes(*)>UserExtensions
System.Threading.Thread
  17 name SanitizeThreadCulture(*)
System.Type
  18 name IsRenderingModel(*)
T
  17 name ToSingleItemCollection(*)
Umbraco.Cms.Core.Actions.ActionAssignDomain
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionBrowse
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionCollection
  14 name GetByLetters(*)
  gives FromEntityPermission:IAction[] GetByLetters:IAction[] []:IAction
Umbraco.Cms.Core.Actions.ActionCopy
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionCreateBlueprintFromContent
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionDelete
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionMove
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionNew
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionNotify
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionProtect
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionPublish
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionRestore
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionRights
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionRollback
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionSort
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionUnpublish
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.ActionUpdate
  is Umbraco.Cms.Core.Actions.IAction
Umbraco.Cms.Core.Actions.IAction
  17 member Category Icon
Umbraco.Cms.Core.Cache.CacheKeys
  14 name MacroContentCacheKey MacroFromAliasCacheKey
Umbraco.Cms.Core.Cache.ContentCacheRefresher
  15 member new(_,_,_,_,_,_,_)
Umbraco.Cms.Core.Cache.ContentCacheRefresher.JsonPayload
  15 member new(_,_,_)
  now new()
Umbraco.Cms.Core.Cache.ContentTypeCacheRefresher
  15 member new(_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Cache.ContentTypeChangedDistributedCacheNotificationHandlerBase
  is Umbraco.Cms.Core.Cache.DistributedCacheNotificationHandlerBase
Umbraco.Cms.Core.Cache.DataTypeCacheRefresher
  15 member new(_,_,_,_,_,_,_)
Umbraco.Cms.Core.Cache.DeepCloneAppCache
  is Umbraco.Cms.Core.Cache.IAppPolicyCache
Umbraco.Cms.Core.Cache.DefaultRepositoryCachePolicy
  is Umbraco.Cms.Core.Cache.RepositoryCachePolicyBase
  18 member new(_,_,_)
  now new(IAppPolicyCache,IScopeAccessor,RepositoryCachePolicyOptions,IRepositoryCacheVersionService,ICacheSyncService)
Umbraco.Cms.Core.Cache.DeletedDistributedCacheNotificationHandlerBase
  is Umbraco.Cms.Core.Cache.DistributedCacheNotificationHandlerBase
Umbraco.Cms.Core.Cache.DistributedCache
  14 member RefreshDataTypeCache(IDataType) RefreshDomainCache(IDomain) RefreshLanguageCache(ILanguage)
  14 member RefreshMemberCache() RefreshMemberCache(_,IMember) RefreshUserCache(int)
  14 member RemoveDataTypeCache(IDataType) RemoveDomainCache(IDomain) RemoveLanguageCache(ILanguage)
  14 member RemoveMemberCache() RemoveMemberCache(_,IMember) RemoveUserCache(int)
  14 name RefreshMacroCache(*) RemoveMacroCache(*)
  18 member RefreshMemberCache(_) RemoveMemberCache(_)
  now RefreshDataTypeCache(IEnumerable<IDataType>) RefreshDomainCache(IEnumerable<IDomain>)
  now RefreshLanguageCache(IEnumerable<ILanguage>)
  now RefreshMemberCache(IEnumerable<IMember>,IDictionary<string,object>) RefreshUserCache(IEnumerable<IUser>)
  now RemoveDataTypeCache(IEnumerable<IDataType>) RemoveDomainCache(IEnumerable<IDomain>)
  now RemoveLanguageCache(IEnumerable<ILanguage>)
  now RemoveMemberCache(IEnumerable<IMember>,IDictionary<string,object>) RemoveUserCache(IEnumerable<IUser>)
Umbraco.Cms.Core.Cache.DistributedCacheNotificationHandlerBase
  18 needs Handle(IEnumerable,IDictionary)
  18 override Handle(IEnumerable)
Umbraco.Cms.Core.Cache.DomainCacheRefresher
  15 member new(_,_,IPublishedSnapshotService,_,_)
  now new(AppCaches,IJsonSerializer,IEventAggregator,ICacheRefresherNotificationFactory,IDomainCacheService)
Umbraco.Cms.Core.Cache.IAppPolicyCache
  14 member Get(_,_,_,_,_) GetCacheItem(_,_,_,_,_)>GetCacheItemAsync Insert(_,_,_,_,_)
  14 member InsertCacheItem(_,_,_,_,_)>InsertCacheItemAsync
  14 needs Get(string,Func,TimeSpan,bool) Insert(string,Func,TimeSpan,bool)
  now Insert(string,Func<object>,TimeSpan,bool)
Umbraco.Cms.Core.Cache.IValueEditorCache
  gives GetValueEditor:IDataValueEditor
Umbraco.Cms.Core.Cache.LanguageCacheRefresher
  15 member new(_,_,IPublishedSnapshotService,_,_)
  now new(AppCaches,IJsonSerializer,IEventAggregator,IDomainCacheService,ICacheRefresherNotificationFactory)
Umbraco.Cms.Core.Cache.MediaCacheRefresher
  15 member new(_,_,_,_,_,_)
Umbraco.Cms.Core.Cache.MemberCacheRefresher
  18 member new(_,_,_,_,_)
  now new(AppCaches,IJsonSerializer,IIdKeyMap,IEventAggregator,ICacheRefresherNotificationFactory,IMemberPartialViewCacheInvalidator)
Umbraco.Cms.Core.Cache.MemberRepositoryUsernameCachePolicy
  is Umbraco.Cms.Core.Cache.RepositoryCachePolicyBase
  18 member new(_,_,_)
  now new(IAppPolicyCache,IScopeAccessor,RepositoryCachePolicyOptions,IRepositoryCacheVersionService,ICacheSyncService)
Umbraco.Cms.Core.Cache.NoAppCache
  14 member GetCacheItem(_,_,_,_,_)>GetCacheItemAsync InsertCacheItem(_,_,_,_,_)>InsertCacheItemAsync
Umbraco.Cms.Core.Cache.ObjectCacheAppCache
  is Umbraco.Cms.Core.Cache.IAppPolicyCache
  14 member MemoryCache
Umbraco.Cms.Core.Cache.PropertyEditors.IBlockEditorElementTypeCache
  15 member GetAll(_)
  15 needs GetAll() GetMany(IEnumerable)
  now GetAll()
  gives GetAll:IContentType[]
Umbraco.Cms.Core.Cache.RepositoryCachePolicyBase
  18 member new(_,_)
  now new(IAppPolicyCache,IScopeAccessor,IRepositoryCacheVersionService,ICacheSyncService)
  gives Cache:IAppPolicyCache
Umbraco.Cms.Core.Cache.SavedDistributedCacheNotificationHandlerBase
  is Umbraco.Cms.Core.Cache.DistributedCacheNotificationHandlerBase
Umbraco.Cms.Core.Cache.TreeChangeDistributedCacheNotificationHandlerBase
  is Umbraco.Cms.Core.Cache.DistributedCacheNotificationHandlerBase
Umbraco.Cms.Core.Cache.UserCacheRefresher
  14 member new(_,_,_)
  now new(AppCaches,IJsonSerializer,IEventAggregator,ICacheRefresherNotificationFactory)
Umbraco.Cms.Core.Composing.ComponentCollection
  15 member Terminate(*)>TerminateAsync
Umbraco.Cms.Core.Composing.ComponentCollectionBuilder
  15 override CreateItem(IServiceProvider,Type)
  now CreateItem(IServiceProvider,Type)
Umbraco.Cms.Core.Composing.TypeFinder
  14 member new(_,_) new(_,_,ITypeFinderConfig)
  now new(ILogger<TypeFinder>,IAssemblyProvider,string[],ITypeFinderConfig)
Umbraco.Cms.Core.Composing.TypeLoader
  15 member TryGetCached(*) new(_,_,_,_,_,_) new(_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_)
  15 name AddTypeList(*) ClearTypesCache(*) GetTypesListFilePath(*) ReadCache(*) WriteCache(*)
  18 member AssembliesToScan
  18 name GetUmbracoApiControllers(*) TypeLists
  now new(ITypeFinder,ILogger<TypeLoader>,IEnumerable<Assembly>)
Umbraco.Cms.Core.Configuration.IConfigManipulator
  16 name RemoveConnectionString(*)>RemoveConnectionStringAsync SaveConfigValue(*)>SaveConfigValueAsync
  16 name SaveConnectionString(*)>SaveConnectionStringAsync
  16 name SaveDisableRedirectUrlTracking(*)>SaveDisableRedirectUrlTrackingAsync SetGlobalId(*)>SetGlobalIdAsync
  16 needs RemoveConnectionStringAsync() SaveConfigValueAsync(string,object)
  16 needs SaveConnectionStringAsync(string,string) SaveDisableRedirectUrlTrackingAsync(bool)
  16 needs SetGlobalIdAsync(string)
  18 needs SetImagingHmacSecretKeyAsync(string)
Umbraco.Cms.Core.Configuration.Models.ConnectionStrings
  10 member UmbracoConnectionString
  14 member Name
Umbraco.Cms.Core.Configuration.Models.ContentErrorPage
  14 name ContentXPath HasContentXPath
Umbraco.Cms.Core.Configuration.Models.ContentSettings
  14 name AllowedUploadFiles>AllowedUploadedFileExtensions DisallowedUploadFiles MacroErrors
  18 name HideBackOfficeLogo
Umbraco.Cms.Core.Configuration.Models.GlobalSettings
  10 member SqlWriteLockTimeOut
  14 name SanitizeTinyMce
  15 member UmbracoPath
  16 member InstallMissingDatabase
  17 member GetBackOfficePath(*)>IHostingEnvironment.GetBackOfficePath
  17 name GetUmbracoMvcArea(*)
Umbraco.Cms.Core.Configuration.Models.HealthChecksSettings
  14 name GetNotificationDelay(*)
Umbraco.Cms.Core.Configuration.Models.ImagingCacheSettings
  10 member CachedNameLength
Umbraco.Cms.Core.Configuration.Models.ModelsBuilderSettings
  16 member ModelsDirectoryAbsolute(IHostingEnvironment)
  now ModelsDirectoryAbsolute(IHostEnvironment)
Umbraco.Cms.Core.Configuration.Models.NuCacheSettings
  16 name BTreeBlockSize KitBatchSize UnPublishedContentCompression
Umbraco.Cms.Core.Configuration.Models.RequestHandlerSettings
  11 member CharCollection>GetCharReplacements
Umbraco.Cms.Core.Configuration.Models.RuntimeSettings
  16 name MaxQueryStringLength
Umbraco.Cms.Core.Configuration.Models.SecuritySettings
  14-17 member MemberPassword UserPassword
  15 member AllowEditInvariantFromNonDefault
Umbraco.Cms.Core.Configuration.Models.WebRoutingSettings
  15 name DisableFindContentByIdPath>DisableFindContentByIdentifierPath
Umbraco.Cms.Core.Constants.Configuration
  14 name ConfigContentMacroErrors ConfigKeepAlive ConfigTours
  16 name ConfigRuntimeMinification ConfigRuntimeMinificationVersion
Umbraco.Cms.Core.Constants.Conventions.Member
  11 member FailedPasswordAttempts FailedPasswordAttemptsLabel IsApproved IsApprovedLabel IsLockedOut
  11 member IsLockedOutLabel>LockedOut LastLockoutDate LastLockoutDateLabel LastLoginDate LastLoginDateLabel
  11 member LastPasswordChangeDate LastPasswordChangeDateLabel
Umbraco.Cms.Core.Constants.DataTypes.Guids
  14 member MultipleMediaPicker
  14 name ListViewMembersGuid MediaPicker MediaPickerGuid MultipleMediaPickerGuid
  17 name ListViewMembers
Umbraco.Cms.Core.Constants.DatabaseSchema.Tables
  14 member Macro
  14 name MacroProperty
  18 name ElementTypeTree>ContentTypeTree UserGroup2Node UserGroup2NodePermission
Umbraco.Cms.Core.Constants.HealthChecks.DocumentationLinks.Configuration
  14 name MacroErrorsCheck
Umbraco.Cms.Core.Constants.HealthChecks.DocumentationLinks.Security
  16 member XssProtectionCheck
Umbraco.Cms.Core.Constants.Icons
  14 member Macro
  16 member Packages>Package
Umbraco.Cms.Core.Constants.PropertyEditors.Aliases
  14 name MediaPicker
  16 member TinyMce>RichText
Umbraco.Cms.Core.Constants.Security
  16 name EditorGroupAlias>EditorGroupKey SensitiveDataGroupAlias>SensitiveDataGroupKey
  16 name TranslatorGroupAlias>TranslatorGroupKey WriterGroupAlias>WriterGroupKey
  18 name AllowedApplicationsClaimType>IUser.AllowedSections StartContentNodeIdClaimType>UserExtensions
  18 name StartMediaNodeIdClaimType>UserExtensions
Umbraco.Cms.Core.Constants.SystemDirectories
  14 name AppPluginIcons MacroPartials PluginIcons TempImageUploads
  18 member LogFiles
Umbraco.Cms.Core.Constants.Trees
  14 member Macros
  14 name PartialViewMacros
Umbraco.Cms.Core.Constants.UdiEntityType
  14 member Macro
  14 name DocumentTypeBluePrints MacroScript PartialViewMacro
Umbraco.Cms.Core.Constants.Web
  14 name AngularCookieName AngularHeadername
Umbraco.Cms.Core.DeliveryApi.ApiContentBuilder
  17 member new(_,_,_)
  now new(IApiContentNameProvider,IApiContentRouteBuilder,IOutputExpansionStrategyAccessor,IVariationContextAccessor)
Umbraco.Cms.Core.DeliveryApi.ApiContentBuilderBase
  17 member new(_,_,_)
  now new(IApiContentNameProvider,IApiContentRouteBuilder,IOutputExpansionStrategyAccessor,IVariationContextAccessor)
Umbraco.Cms.Core.DeliveryApi.ApiContentPathResolver
  is Umbraco.Cms.Core.DeliveryApi.IApiContentPathResolver
  14 override IsResolvablePath(string)
Umbraco.Cms.Core.DeliveryApi.ApiContentResponseBuilder
  17 member new(_,_,_)
  now new(IApiContentNameProvider,IApiContentRouteBuilder,IOutputExpansionStrategyAccessor,IVariationContextAccessor)
Umbraco.Cms.Core.DeliveryApi.ApiContentRouteBuilder
  15 member new(_,_,_,_,_,_)
  17 member new(_,_,_,_,_,_,_)
Umbraco.Cms.Core.DeliveryApi.ApiPublishedContentCache
  is Umbraco.Cms.Core.DeliveryApi.IApiPublishedContentCache
  15 member new(_,_,_)
Umbraco.Cms.Core.DeliveryApi.IApiContentPathResolver
  14 name IsResolvablePath(*)
  gives ResolveContentPath:IPublishedContent
Umbraco.Cms.Core.DeliveryApi.IApiContentQueryProvider
  14 member ExecuteQuery(_,_,_,_,_,_,_)
  14 needs ExecuteQuery(SelectorOption,IList,IList,string,ProtectedAccess,bool,int,int)
  now ExecuteQuery(SelectorOption,IList<FilterOption>,IList<SortOption>,string,ProtectedAccess,bool,int,int)
Umbraco.Cms.Core.DeliveryApi.IApiContentQueryService
  14 member ExecuteQuery(_,_,_,_,_)
  now ExecuteQuery(string,IEnumerable<string>,IEnumerable<string>,ProtectedAccess,int,int)
Umbraco.Cms.Core.DeliveryApi.IApiMediaQueryService
  gives GetByPath:IPublishedContent
Umbraco.Cms.Core.DeliveryApi.IApiPublishedContentCache
  gives GetById:IPublishedContent GetByIds:IPublishedContent[] GetByRoute:IPublishedContent
Umbraco.Cms.Core.DeliveryApi.IApiRichTextElementParser
  15 member Parse(_)
  15 needs Parse(string,RichTextBlockModel)
  now Parse(string,RichTextBlockModel)
Umbraco.Cms.Core.DeliveryApi.IRequestCultureService
  17 member SetRequestCulture(*)>IVariationContextAccessor
Umbraco.Cms.Core.DeliveryApi.IRequestStartItemProvider
  gives GetStartItem:IPublishedContent
Umbraco.Cms.Core.DeliveryApi.NoopApiContentQueryService
  is Umbraco.Cms.Core.DeliveryApi.IApiContentQueryService
Umbraco.Cms.Core.DependencyInjection.IUmbracoBuilder
  11 member AddOEmbedProvider(*)>AddEmbedProvider OEmbedProviders(*)>EmbedProviders
  14 member Dashboards(*) Sections(*) Trees(*)
  14 name AddBackOfficeAuthorizationPolicies(*) AddContentApp(*) AddControllersWithAmbiguousConstructors(*)
  14 name AddDashboard(*) AddHostedServices(*) AddLogViewer(*) AddManifestFilter(*) AddModelsBuilderDashboard(*)
  14 name AddPreviewSupport(*) AddRuntimeMinifier(*) AddSection(*) AddUnattendedInstallInstallCreateUser(*)
  14 name AddWebMappingProfiles(*) BackOfficeAssets(*) ContentApps(*) DisableModelsBuilderControllers(*)
  14 name ManifestFilters(*) PartialViewMacroSnippets(*) RemoveModelsBuilderDashboard(*) SearchableTrees(*)
  14 name TourFilters(*)
  15 name AddNuCache(*) AddUmbracoEFCoreDbContext(*) SetPublishedSnapshotService(*)
  16 name AddWebServer(*) BuilderHostingEnvironment
  17 name AddRecurringBackgroundJobs(*)
  18 name AddUmbracoApiOpenApiUI(*) SetLogViewer(*)
Umbraco.Cms.Core.DependencyInjection.UmbracoBuilder
  is Umbraco.Cms.Core.DependencyInjection.IUmbracoBuilder
  16 member new(_,_,_,_,_,_,_)
  now new(IServiceCollection,IConfiguration,TypeLoader)
  now new(IServiceCollection,IConfiguration,TypeLoader,ILoggerFactory,IProfiler,AppCaches)
Umbraco.Cms.Core.DependencyInjection.UmbracoBuilderExtensions
  11 member AddOEmbedProvider(*)>AddEmbedProvider OEmbedProviders(*)>EmbedProviders
  14 member Dashboards(*) Sections(*)
  14 name AddContentApp(*) AddDashboard(*) AddManifestFilter(*) AddSection(*) BackOfficeAssets(*) ContentApps(*)
  14 name ManifestFilters(*) PartialViewMacroSnippets(*) SearchableTrees(*) TourFilters(*)
Umbraco.Cms.Core.Deploy.ArtifactBase
  14 name ShouldSerializeChecksum(*)
Umbraco.Cms.Core.Deploy.IDataTypeConfigurationConnector
  15 name FromArtifact(*)>FromArtifactAsync ToArtifact(*)>ToArtifactAsync
  15 needs FromArtifactAsync(IDataType,string,IContextCache,CancellationToken)
  15 needs ToArtifactAsync(IDataType,ICollection,IContextCache,CancellationToken)
Umbraco.Cms.Core.Deploy.IDeployContext
  gives FileSource:IFileSource
Umbraco.Cms.Core.Deploy.IFileSource
  14 member GetFilesAsync(_,_,_)
  14 needs GetFilesAsync(IEnumerable,IFileTypeCollection,bool,CancellationToken)
  15 member GetFileContent(*)>GetFileContentAsync GetFileStream(*)>GetFileStreamAsync GetFiles(*)>GetFilesAsync
  15 name GetFileLength(*)>GetFileLengthAsync
  now GetFilesAsync(IEnumerable<StringUdi>,IFileTypeCollection,bool,CancellationToken)
Umbraco.Cms.Core.Deploy.IFileType
  15 member GetStream(*)>GetStreamAsync SetStream(*)>SetStreamAsync
  18 member GetLength(*)>GetLengthAsync GetVirtualPath(*) Set(*)>SetStreamAsync
  18 name CanSetPhysical GetChecksumStream(*)>GetChecksumStreamAsync
  18 needs GetChecksumStreamAsync(StringUdi,CancellationToken) GetLengthAsync(StringUdi,CancellationToken)
Umbraco.Cms.Core.Deploy.IFileTypeCollection
  14 needs GetEntityTypes() TryGetValue(string,IFileType)
Umbraco.Cms.Core.Deploy.IImageSourceParser
  15 name FromArtifact(*)>FromArtifactAsync ToArtifact(*)>ToArtifactAsync
  15 needs FromArtifactAsync(string,IContextCache,CancellationToken)
  15 needs ToArtifactAsync(string,ICollection,IContextCache,CancellationToken)
Umbraco.Cms.Core.Deploy.ILocalLinkParser
  15 name FromArtifact(*)>FromArtifactAsync ToArtifact(*)>ToArtifactAsync
  15 needs FromArtifactAsync(string,IContextCache,CancellationToken)
  15 needs ToArtifactAsync(string,ICollection,IContextCache,CancellationToken)
Umbraco.Cms.Core.Deploy.IServiceConnector
  15 member Explode(*)>ExpandRangeAsync GetRange(*)>GetRangeAsync Process(*)>ProcessAsync
  15 member ProcessInit(*)>ProcessInitAsync
  15 name GetArtifact(*)>GetArtifactAsync
  15 needs ExpandRangeAsync(UdiRange,CancellationToken) GetArtifactAsync(Udi,IContextCache,CancellationToken)
  15 needs GetArtifactAsync(object,IContextCache,CancellationToken) GetRangeAsync(Udi,string,CancellationToken)
  15 needs GetRangeAsync(string,string,string,CancellationToken)
  15 needs ProcessAsync(ArtifactDeployState,IDeployContext,int,CancellationToken)
  15 needs ProcessInitAsync(IArtifact,IDeployContext,CancellationToken)
Umbraco.Cms.Core.Deploy.IValueConnector
  15 name FromArtifact(*)>FromArtifactAsync ToArtifact(*)>ToArtifactAsync
  15 needs FromArtifactAsync(string,IPropertyType,object,IContextCache,CancellationToken)
  15 needs ToArtifactAsync(object,IPropertyType,ICollection,IContextCache,CancellationToken)
Umbraco.Cms.Core.Dictionary.DefaultCultureDictionaryFactory
  18 member new(_,_)
  now new(ILanguageService,IDictionaryItemService,AppCaches)
Umbraco.Cms.Core.DynamicRoot.QuerySteps.IDynamicRootQueryStep
  14 needs SupportedDirectionAlias
Umbraco.Cms.Core.Events.MoveEventInfo
  18 name NewParentId>NewParentKey
Umbraco.Cms.Core.Events.RelateOnTrashNotificationHandler
  16 member new(_,_,_,_,_)
  18 member Handle(ContentMovedToRecycleBinNotification)>INotificationAsyncHandler.HandleAsync
  18 member Handle(MediaMovedToRecycleBinNotification)>INotificationAsyncHandler.HandleAsync
  now new(IRelationService,IEntityService,ICoreScopeProvider)
Umbraco.Cms.Core.Events.UserNotificationsHandler
  15 member Handle(ContentSentToPublishNotification)
Umbraco.Cms.Core.Exceptions.DataOperationException
  16 member new(SerializationInfo,StreamingContext)
Umbraco.Cms.Core.Exceptions.InvalidCompositionException
  16 member new(SerializationInfo,_)
Umbraco.Cms.Core.Handlers.AuditNotificationsHandler
  16 member new(IAuditService,_,_,_,_,_,_)
  17 member UnknownUser(*)
  now new(IAuditEntryService,IUserService,IEntityService,IIpResolver,IBackOfficeSecurityAccessor,IMemberService,IUserGroupService)
Umbraco.Cms.Core.Handlers.PublicAccessHandler
  14 member new(_)
  now new(IPublicAccessService,IMemberGroupService)
Umbraco.Cms.Core.HealthChecks.HealthCheck
  17 member GetStatus(*)>GetStatusAsync
  17 override GetStatus()>GetStatusAsync
Umbraco.Cms.Core.HealthChecks.HealthCheckCollection
  gives []:HealthCheck
Umbraco.Cms.Core.HealthChecks.NotificationMethods.NotificationMethodBase
  10 member new(IOptions)
  now new(IOptionsMonitor<HealthChecksSettings>)
Umbraco.Cms.Core.IO.FileSystems
  14 name MacroPartialsFileSystem
Umbraco.Cms.Core.IO.IMediaPathScheme
  18 needs SupportsGuid7
Umbraco.Cms.Core.IO.IOHelper
  14 member IsPathFullyQualified(*)
  14 override IsPathFullyQualified(string)
Umbraco.Cms.Core.IO.IOHelperLinux
  is Umbraco.Cms.Core.IO.IOHelper
Umbraco.Cms.Core.IO.IOHelperOSX
  is Umbraco.Cms.Core.IO.IOHelper
Umbraco.Cms.Core.IO.IOHelperWindows
  is Umbraco.Cms.Core.IO.IOHelper
Umbraco.Cms.Core.IO.MediaFileManager
  16 member new(_,_,_,_,_,IOptions)
  now new(IFileSystem,IMediaPathScheme,ILogger<MediaFileManager>,IShortStringHelper,IServiceProvider,Lazy<ICoreScopeProvider>)
Umbraco.Cms.Core.IO.ViewHelper
  16 member GetDefaultFileContent(*)
Umbraco.Cms.Core.IPublishedContentQuery
  14 name ContentAtXPath(*) ContentSingleAtXPath(*)
  17 member ContentAtRoot(_)
  now ContentAtRoot()
  gives ContentAtRoot:IPublishedContent[] ContentAtXPath:IPublishedContent[]
  gives ContentSingleAtXPath:IPublishedContent MediaAtRoot:IPublishedContent[]
Umbraco.Cms.Core.Mail.IEmailSender
  18 needs SendAsync(EmailMessage,string,bool,TimeSpan)
Umbraco.Cms.Core.Manifest.PackageManifest
  14 member BundleOptions Dashboards PackageId PackageName PackageView PropertyEditors Scripts Sections Source
  14 member Stylesheets
  14 name ContentApps GridEditors ParameterEditors VersionAssemblyName
  18 member AllowPackageTelemetry>AllowTelemetry
Umbraco.Cms.Core.Mapping.UmbracoMapper
  14 member new(_,_)
  now new(MapDefinitionCollection,ICoreScopeProvider,ILogger<UmbracoMapper>)
Umbraco.Cms.Core.Media.EmbedProviders.DailyMotion
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.EmbedProviderBase
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
  15 needs GetMarkupAsync(string,int,int,CancellationToken)
Umbraco.Cms.Core.Media.EmbedProviders.Flickr
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.GettyImages
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Giphy
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Hulu
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Issuu
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Kickstarter
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.LottieFiles
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
  is Umbraco.Cms.Core.Media.IEmbedProvider
  15 name DownloadResponse(*)>DownloadResponseAsync GetJsonResponse(*)>GetJsonResponseAsync
  15 name GetXmlResponse(*)>GetXmlResponseAsync
  15 needs GetMarkupAsync(string,int,int,CancellationToken)
  15 override DownloadResponse(string)>DownloadResponseAsync GetJsonResponse(string)>GetJsonResponseAsync
  15 override GetXmlResponse(string)>GetXmlResponseAsync
  16 override GetMarkup(string,int,int)>GetMarkupAsync
Umbraco.Cms.Core.Media.EmbedProviders.Slideshare
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Soundcloud
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Ted
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.Vimeo
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.X
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.EmbedProviders.YouTube
  is Umbraco.Cms.Core.Media.EmbedProviders.OEmbedProviderBase
Umbraco.Cms.Core.Media.IEmbedProvider
  16 name GetMarkup(*)>GetMarkupAsync
  16 needs GetMarkupAsync(string,int,int,CancellationToken)
Umbraco.Cms.Core.Media.UploadAutoFillProperties
  14 member new(_,_,_,_)
  now new(MediaFileManager,ILogger<UploadAutoFillProperties>,IImageDimensionExtractor)
Umbraco.Cms.Core.Migrations.IMigrationPlanExecutor
  17 member Execute(*)>ExecutePlan
  17 needs ExecutePlan(MigrationPlan,string)
Umbraco.Cms.Core.Models.AuditEntry
  is Umbraco.Cms.Core.Models.IAuditEntry
Umbraco.Cms.Core.Models.AuditItem
  14 member new(_,_,_,_,DateTime) new(_,_,_,_,DateTime,_) new(_,_,_,_,DateTime,_,_)
  now new(int,AuditType,int,string,string,string,DateTime)
Umbraco.Cms.Core.Models.Blocks.BlockEditorData
  14 generic
  14 member new(_,_,_)
  now new(IEnumerable<ContentAndSettingsReference>,T)
Umbraco.Cms.Core.Models.Blocks.BlockEditorDataConverter
  14 generic
  14 member ConvertFrom(*) GetBlockReferences(JToken)
  14 needs GetBlockReferences(IEnumerable)
  14 override GetBlockReferences(JToken)
  16 member new(string)
  now GetBlockReferences(IEnumerable<T>) new(IJsonSerializer)
Umbraco.Cms.Core.Models.Blocks.BlockGridEditorDataConverter
  is Umbraco.Cms.Core.Models.Blocks.BlockEditorDataConverter
Umbraco.Cms.Core.Models.Blocks.BlockGridItem
  is Umbraco.Cms.Core.Models.Blocks.IBlockReference
  18 member new(Udi,_,_,_)
  18 name SettingsUdi>SettingsKey
Umbraco.Cms.Core.Models.Blocks.BlockGridLayoutItem
  is Umbraco.Cms.Core.Models.Blocks.IBlockLayoutItem
Umbraco.Cms.Core.Models.Blocks.BlockItemData
  15 member PropertyValues
  18 member Udi>Key
Umbraco.Cms.Core.Models.Blocks.BlockListEditorDataConverter
  is Umbraco.Cms.Core.Models.Blocks.BlockEditorDataConverter
  14 member new(string)
  15 member new()
  now new(IJsonSerializer)
Umbraco.Cms.Core.Models.Blocks.BlockListItem
  is Umbraco.Cms.Core.Models.Blocks.IBlockReference
  18 member new(Udi,_,_,_)
  18 name SettingsUdi>SettingsKey
Umbraco.Cms.Core.Models.Blocks.BlockListLayoutItem
  is Umbraco.Cms.Core.Models.Blocks.IBlockLayoutItem
Umbraco.Cms.Core.Models.Blocks.BlockValue
  14 abstract
  gives ContentData:BlockItemData[] SettingsData:BlockItemData[]
Umbraco.Cms.Core.Models.Blocks.ContentAndSettingsReference
  18 name ContentUdi>ContentKey SettingsUdi>SettingsKey
Umbraco.Cms.Core.Models.Blocks.IBlockLayoutItem
  15 needs ContentKey SettingsKey
  18 name ContentUdi>ContentKey SettingsUdi>SettingsKey
Umbraco.Cms.Core.Models.Blocks.IBlockReference
  18 name ContentUdi>ContentKey
Umbraco.Cms.Core.Models.Blocks.RichTextBlockItem
  is Umbraco.Cms.Core.Models.Blocks.IBlockReference
  18 member new(Udi,_,_,_)
  18 name SettingsUdi>SettingsKey
Umbraco.Cms.Core.Models.Blocks.RichTextBlockLayoutItem
  is Umbraco.Cms.Core.Models.Blocks.IBlockLayoutItem
Umbraco.Cms.Core.Models.Content
  is Umbraco.Cms.Core.Models.ContentBase Umbraco.Cms.Core.Models.IContent
Umbraco.Cms.Core.Models.ContentBase
  is Umbraco.Cms.Core.Models.IContentBase
Umbraco.Cms.Core.Models.ContentEditing.LinkDisplay
  14 member NodeName Udi
Umbraco.Cms.Core.Models.ContentEditing.UmbracoEntityTypes
  14 member Macro
Umbraco.Cms.Core.Models.ContentModel
  is Umbraco.Cms.Core.Models.IContentModel
Umbraco.Cms.Core.Models.ContentType
  is Umbraco.Cms.Core.Models.ContentTypeCompositionBase Umbraco.Cms.Core.Models.IContentType
Umbraco.Cms.Core.Models.ContentTypeBase
  is Umbraco.Cms.Core.Models.IContentTypeBase
  gives DeepCloneWithResetIdentities:ContentTypeBase
Umbraco.Cms.Core.Models.ContentTypeCompositionBase
  is Umbraco.Cms.Core.Models.ContentTypeBase Umbraco.Cms.Core.Models.IContentTypeComposition
Umbraco.Cms.Core.Models.ContentTypeSort
  14 member Id new(Lazy,_,_) new(_,_)
  now new() new(Guid,int,string)
Umbraco.Cms.Core.Models.CultureImpact
  14 member Create(*)
Umbraco.Cms.Core.Models.DataType
  is Umbraco.Cms.Core.Models.IDataType
  14 name SetLazyConfiguration(*)
Umbraco.Cms.Core.Models.DeliveryApi.ApiLink
  14 member Content(_,_,_,_,_) External(_,_,_) Media(_,_,_,_,_)
  now Content(string,string,string,Guid,string,IApiContentRoute,string) External(string,string,string,string)
  now Media(string,string,string,string,Guid,string)
Umbraco.Cms.Core.Models.DictionaryItem
  is Umbraco.Cms.Core.Models.IDictionaryItem
  14 name GetLanguage
Umbraco.Cms.Core.Models.DictionaryTranslation
  is Umbraco.Cms.Core.Models.IDictionaryTranslation
  14 member new(int,_) new(int,_,_)
  14 name GetLanguage
  now new(ILanguage,string) new(ILanguage,string,Guid)
Umbraco.Cms.Core.Models.Editors.ContentPropertyData
  14 member Files
Umbraco.Cms.Core.Models.Entities.ContentEntitySlim
  is Umbraco.Cms.Core.Models.Entities.EntitySlim
Umbraco.Cms.Core.Models.Entities.DocumentEntitySlim
  is Umbraco.Cms.Core.Models.Entities.ContentEntitySlim
Umbraco.Cms.Core.Models.Entities.EntitySlim
  is Umbraco.Cms.Core.Models.Entities.IEntitySlim
Umbraco.Cms.Core.Models.Entities.IContentEntitySlim
  is Umbraco.Cms.Core.Models.Entities.IEntitySlim
  14 needs ContentTypeKey ListViewKey
Umbraco.Cms.Core.Models.Entities.IDocumentEntitySlim
  is Umbraco.Cms.Core.Models.Entities.IContentEntitySlim
  14 needs ContentTypeKey ListViewKey
Umbraco.Cms.Core.Models.Entities.IEntitySlim
  14 member AdditionalData
  14 name GetAdditionalDataValueIgnoreCase(*) HasAdditionalData
Umbraco.Cms.Core.Models.Entities.IMediaEntitySlim
  is Umbraco.Cms.Core.Models.Entities.IContentEntitySlim
  14 needs ContentTypeKey ListViewKey
Umbraco.Cms.Core.Models.Entities.IMemberEntitySlim
  is Umbraco.Cms.Core.Models.Entities.IContentEntitySlim
  14 needs ContentTypeKey ListViewKey
Umbraco.Cms.Core.Models.Entities.MediaEntitySlim
  is Umbraco.Cms.Core.Models.Entities.ContentEntitySlim
Umbraco.Cms.Core.Models.Entities.MemberEntitySlim
  is Umbraco.Cms.Core.Models.Entities.ContentEntitySlim
Umbraco.Cms.Core.Models.IAuditEntry
  17 name EventDateUtc
  17 needs EventDate
Umbraco.Cms.Core.Models.IContent
  is Umbraco.Cms.Core.Models.IContentBase
  10 member ContentSchedule GetStatus() GetStatus(string)
  14 needs RemoveValue(string)
  16 member PublishCulture(_)
  17 member GetContentUrlsAsync(_,_,_,_,_,_,_,_,_)
  now GetStatus(ContentScheduleCollection,string) PublishCulture(CultureImpact,DateTime,PropertyEditorCollection)
  gives DeepCloneWithResetIdentities:IContent GetContentUrlsAsync:UrlInfo[]
Umbraco.Cms.Core.Models.IContentBase
  14 needs RemoveValue(string)
  gives ContentType:ISimpleContentType
Umbraco.Cms.Core.Models.IContentModel
  gives Content:IPublishedContent
Umbraco.Cms.Core.Models.IContentType
  is Umbraco.Cms.Core.Models.IContentTypeComposition
  14 needs CompositionKeys() ListView RemoveContentType(Guid)
  18 needs AllowedInLibrary
  gives DeepCloneWithResetIdentities:IContentType
Umbraco.Cms.Core.Models.IContentTypeBase
  14 member IsContainer
  14 needs ListView
  16 needs DeepCloneWithResetIdentities(string)
  18 needs AllowedInLibrary
  gives AllowedContentTypes:ContentTypeSort[] ToSimple:ISimpleContentType
Umbraco.Cms.Core.Models.IContentTypeComposition
  is Umbraco.Cms.Core.Models.IContentTypeBase
  14 needs CompositionKeys() ListView RemoveContentType(Guid)
  16 needs DeepCloneWithResetIdentities(string)
  18 needs AllowedInLibrary
  gives ContentTypeComposition:IContentTypeComposition[]
Umbraco.Cms.Core.Models.IDataType
  14 member Configuration
  14 needs ConfigurationData ConfigurationObject EditorUiAlias
  gives DeepCloneWithResetIdentities:IDataType Editor:IDataEditor
Umbraco.Cms.Core.Models.IDataValueEditor
  14 member View
  14 name HideLabel
  15 member Validate(_,_,_)
  15 needs Validate(object,bool,string,PropertyValidationContext)
  now Validate(object,bool,string,PropertyValidationContext)
  gives Validators:IValueValidator[]
Umbraco.Cms.Core.Models.IDictionaryItem
  14 member GetDefaultValue(*) GetTranslatedValue(int)
  now GetTranslatedValue(string)
  gives Translations:IDictionaryTranslation[]
Umbraco.Cms.Core.Models.IDictionaryTranslation
  14 member Language LanguageId
  14 needs LanguageIsoCode
Umbraco.Cms.Core.Models.ILanguage
  14 name FallbackLanguageId
  14 needs FallbackIsoCode
Umbraco.Cms.Core.Models.IMedia
  is Umbraco.Cms.Core.Models.IContentBase
  14 needs RemoveValue(string)
Umbraco.Cms.Core.Models.IMediaType
  is Umbraco.Cms.Core.Models.IContentTypeComposition
  14 needs CompositionKeys() ListView RemoveContentType(Guid)
  18 needs AllowedInLibrary
  gives DeepCloneWithResetIdentities:IMediaType
Umbraco.Cms.Core.Models.IMember
  is Umbraco.Cms.Core.Models.IContentBase
  14 member AdditionalData
  14 name GetAdditionalDataValueIgnoreCase(*) HasAdditionalData
  14 needs RemoveValue(string)
Umbraco.Cms.Core.Models.IMemberGroup
  14 member AdditionalData
  14 name GetAdditionalDataValueIgnoreCase(*) HasAdditionalData
Umbraco.Cms.Core.Models.IMemberType
  is Umbraco.Cms.Core.Models.IContentTypeComposition
  14 needs CompositionKeys() ListView RemoveContentType(Guid)
  16 needs DeepCloneWithResetIdentities(string)
  18 needs AllowedInLibrary
Umbraco.Cms.Core.Models.IPartialView
  14 member ViewType
Umbraco.Cms.Core.Models.IProperty
  15 needs PublishPartialValues(IDataEditor,string)
Umbraco.Cms.Core.Models.ISimpleContentType
  14 member IsContainer
  14 needs ListView
  18 needs AllowedInLibrary
Umbraco.Cms.Core.Models.ITemplate
  18 name SetMasterTemplate(*)
  18 needs IsLayoutTemplate LayoutTemplateAlias
Umbraco.Cms.Core.Models.Language
  is Umbraco.Cms.Core.Models.ILanguage
  11 member new(GlobalSettings,_)
  now new(string,string)
Umbraco.Cms.Core.Models.Link
  14 member Content
Umbraco.Cms.Core.Models.Media
  is Umbraco.Cms.Core.Models.ContentBase
Umbraco.Cms.Core.Models.MediaType
  is Umbraco.Cms.Core.Models.ContentTypeCompositionBase Umbraco.Cms.Core.Models.IMediaType
Umbraco.Cms.Core.Models.MediaWithCrops
  is Umbraco.Cms.Core.Models.PublishedContent.PublishedContentWrapped
  11 member GetLocalCropUrl(*)>GetCropUrl
Umbraco.Cms.Core.Models.Member
  is Umbraco.Cms.Core.Models.ContentBase Umbraco.Cms.Core.Models.IMember
Umbraco.Cms.Core.Models.MemberGroup
  is Umbraco.Cms.Core.Models.IMemberGroup
Umbraco.Cms.Core.Models.MemberType
  is Umbraco.Cms.Core.Models.ContentTypeCompositionBase
Umbraco.Cms.Core.Models.Membership.EntityPermission
  14 member new(_,_,string[]) new(_,_,string[],_)
  now new(int,int,ISet<string>) new(int,int,ISet<string>,bool)
Umbraco.Cms.Core.Models.Membership.IReadOnlyUserGroup
  14 member Permissions=
  14 needs GranularPermissions
  18 needs Description StartElementId
Umbraco.Cms.Core.Models.Membership.IUser
  14 member TourData
  15 needs Kind
  18 name CalculateAllowedLanguageIds(*)>CalculateAllowedLanguageIdsAsync
  18 needs StartElementIds
  gives Groups:IReadOnlyUserGroup[]
Umbraco.Cms.Core.Models.Membership.IUserGroup
  14 needs GranularPermissions
  18 needs Description StartElementId
  gives ToReadOnlyGroup:IReadOnlyUserGroup
Umbraco.Cms.Core.Models.Membership.ReadOnlyUserGroup
  is Umbraco.Cms.Core.Models.Membership.IReadOnlyUserGroup
  14 member new(_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Models.Membership.User
  is Umbraco.Cms.Core.Models.Membership.IUser
Umbraco.Cms.Core.Models.Membership.UserGroup
  is Umbraco.Cms.Core.Models.Membership.IUserGroup
  14 member new(_,_,_,_,_,_)
  now new(IShortStringHelper) new(IShortStringHelper,int,string,string,string)
Umbraco.Cms.Core.Models.Packaging.CompiledPackage
  14 member Macros
  14 name MacroPartialViews
Umbraco.Cms.Core.Models.Packaging.InstallWarnings
  14 name ConflictingMacros
Umbraco.Cms.Core.Models.PartialView
  is Umbraco.Cms.Core.Models.IPartialView
  14 member new(PartialViewType,_) new(_,_,_)
  now new(string) new(string,Func<File,string>)
Umbraco.Cms.Core.Models.PasswordChangedModel
  14 name ChangeError
Umbraco.Cms.Core.Models.Property
  10 member new()
  now new(IPropertyType) new(int,IPropertyType)
Umbraco.Cms.Core.Models.PublishedContent.HttpContextVariationContextAccessor
  is Umbraco.Cms.Core.Models.PublishedContent.IVariationContextAccessor
Umbraco.Cms.Core.Models.PublishedContent.HybridVariationContextAccessor
  is Umbraco.Cms.Core.Models.PublishedContent.IVariationContextAccessor
Umbraco.Cms.Core.Models.PublishedContent.IPublishedContent
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedElement
  14 name GetGridHtml(*)
  15 member ChildrenForAllCultures Siblings(IPublishedSnapshot,_) Siblings(IPublishedSnapshot,_,_)
  15 member SiblingsAndSelf(IPublishedSnapshot,_) SiblingsAndSelf(IPublishedSnapshot,_,_)
  15 member SiblingsAndSelfOfType(IPublishedSnapshot,_,_) SiblingsAndSelfOfType(IPublishedSnapshot,_,_,_)
  15 member SiblingsOfType(IPublishedSnapshot,_,_) SiblingsOfType(IPublishedSnapshot,_,_,_)
  17 member Children(IVariationContextAccessor) Children(IVariationContextAccessor,_)
  17 member ChildrenOfType(IVariationContextAccessor,_) Descendant(IVariationContextAccessor)
  17 member Descendant(IVariationContextAccessor,_) DescendantOfType(IVariationContextAccessor,_)
  17 member DescendantOrSelf(IVariationContextAccessor) DescendantOrSelf(IVariationContextAccessor,_)
  17 member DescendantOrSelfOfType(IVariationContextAccessor,_) Descendants(IVariationContextAccessor)
  17 member Descendants(IVariationContextAccessor,_) DescendantsOfType(IVariationContextAccessor,_)
  17 member DescendantsOrSelf(IVariationContextAccessor) DescendantsOrSelf(IVariationContextAccessor,_)
  17 member DescendantsOrSelfOfType(IVariationContextAccessor,_) FirstChild(IVariationContextAccessor)
  17 member FirstChild(IVariationContextAccessor,_) FirstChildOfType(IVariationContextAccessor,_)
  17 member GetCultureFromDomains(_,_) GetCultureFromDomains(_,_,_)
  17 name ChildrenAsTable(*)
  18 member Children>IPublishedContent.Children|IDocumentNavigationQueryService GetTemplateAlias(IFileService)
  18 member IsAllowedTemplate(IFileService,_,_,_,_)
  18 member Parent>IPublishedContent.Parent|IDocumentNavigationQueryService
  18 member UrlSegment(IVariationContextAccessor)>GetUrlSegment|IDocumentUrlService
  18 member UrlSegment(_,_)>GetUrlSegment|IDocumentUrlService
  now ChildrenOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now ChildrenOfType(string,string)
  now DescendantOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantOfType(string,string)
  now DescendantOrSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantOrSelfOfType(string,string)
  now DescendantsOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOfType(string,string)
  now DescendantsOrSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOrSelfOfType(string,string)
  now FirstChildOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now FirstChildOfType(string,string) GetTemplateAlias() GetTemplateAlias(ITemplateService)
  now Siblings(INavigationQueryService,IPublishedStatusFilteringService,string) Siblings(string)
  now SiblingsAndSelf(INavigationQueryService,IPublishedStatusFilteringService,string) SiblingsAndSelf(string)
  now SiblingsAndSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now SiblingsAndSelfOfType(string,string)
  now SiblingsOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now SiblingsOfType(string,string)
  gives Ancestor:IPublishedContent AncestorOrSelf:IPublishedContent Ancestors:IPublishedContent[]
  gives AncestorsOrSelf:IPublishedContent[] Breadcrumbs:IPublishedContent[] Children:IPublishedContent[]
  gives ChildrenForAllCultures:IPublishedContent[] ChildrenOfType:IPublishedContent[]
  gives CreateModel:IPublishedContent Descendant:IPublishedContent DescendantOfType:IPublishedContent
  gives DescendantOrSelf:IPublishedContent DescendantOrSelfOfType:IPublishedContent
  gives Descendants:IPublishedContent[] DescendantsOfType:IPublishedContent[]
  gives DescendantsOrSelf:IPublishedContent[] DescendantsOrSelfOfType:IPublishedContent[]
  gives FirstChild:IPublishedContent FirstChildOfType:IPublishedContent Parent:IPublishedContent
  gives Root:IPublishedContent Siblings:IPublishedContent[] SiblingsAndSelf:IPublishedContent[]
  gives SiblingsAndSelfOfType:IPublishedContent[] SiblingsOfType:IPublishedContent[]
Umbraco.Cms.Core.Models.PublishedContent.IPublishedContentType
  gives GetPropertyType:IPublishedPropertyType PropertyTypes:IPublishedPropertyType[]
Umbraco.Cms.Core.Models.PublishedContent.IPublishedContentTypeFactory
  gives CreateCorePropertyType:IPublishedPropertyType CreatePropertyType:IPublishedPropertyType
  gives GetDataType:PublishedDataType
Umbraco.Cms.Core.Models.PublishedContent.IPublishedElement
  18 needs CreateDate CreatorId Cultures Id IsDraft(string) IsPublished(string) ItemType Name SortOrder
  18 needs UpdateDate WriterId
  gives GetProperty:IPublishedProperty Properties:IPublishedProperty[]
Umbraco.Cms.Core.Models.PublishedContent.IPublishedProperty
  14 name GetGridHtml(*) GetXPathValue(*)
  gives PropertyType:IPublishedPropertyType
Umbraco.Cms.Core.Models.PublishedContent.IPublishedPropertyType
  14 member ConvertInterToDeliveryApiObject(_,_,_,_)
  14 name ConvertInterToXPath(*)
  14 needs EditorUiAlias
  now ConvertInterToDeliveryApiObject(IPublishedElement,PropertyCacheLevel,object,bool,bool)
  gives DataType:PublishedDataType
Umbraco.Cms.Core.Models.PublishedContent.IPublishedValueFallback
  14 member VariationContextAccessor
  gives VariationContextAccessor:IVariationContextAccessor
Umbraco.Cms.Core.Models.PublishedContent.IVariationContextAccessor
  18 member ContextualizeVariation(_,_,_) ContextualizeVariation(_,int,_,_)
  now ContextualizeVariation(ContentVariation,int,string,string,string)
  now ContextualizeVariation(ContentVariation,string,string,string)
Umbraco.Cms.Core.Models.PublishedContent.NoopPublishedValueFallback
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedValueFallback
Umbraco.Cms.Core.Models.PublishedContent.PublishedContentBase
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedContent
  15 override ChildrenForAllCultures
  18 override Children>TryGetChildrenKeys|IDocumentNavigationQueryService
  18 override Parent>TryGetParentKey|IDocumentNavigationQueryService
Umbraco.Cms.Core.Models.PublishedContent.PublishedContentModel
  is Umbraco.Cms.Core.Models.PublishedContent.PublishedContentWrapped
Umbraco.Cms.Core.Models.PublishedContent.PublishedContentType
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedContentType
  11 member new(_,_,_,_,_,_) new(int,_,_,_,_,_,_)
Umbraco.Cms.Core.Models.PublishedContent.PublishedContentTypeFactory
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedContentTypeFactory
Umbraco.Cms.Core.Models.PublishedContent.PublishedContentWrapped
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedContent
  15 override ChildrenForAllCultures
  18 member new(_,_)
  18 override Children>TryGetChildrenKeys|IDocumentNavigationQueryService ContentType
  18 override Parent>TryGetParentKey|IDocumentNavigationQueryService
  now new(IPublishedContent)
  gives Unwrap:IPublishedContent
Umbraco.Cms.Core.Models.PublishedContent.PublishedDataType
  14 member Configuration
  16 member new(_,_,_)
  now new(int,string,string,Lazy<object>)
Umbraco.Cms.Core.Models.PublishedContent.PublishedElementModel
  is Umbraco.Cms.Core.Models.PublishedContent.PublishedElementWrapped
Umbraco.Cms.Core.Models.PublishedContent.PublishedElementWrapped
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedElement
  18 member new(_,_)
  now new(IPublishedElement) new(T)
Umbraco.Cms.Core.Models.PublishedContent.PublishedPropertyBase
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedProperty
  14 override GetXPathValue(string,string)
Umbraco.Cms.Core.Models.PublishedContent.PublishedPropertyType
  14 name ConvertInterToXPath(*)
  gives DataType:PublishedDataType
Umbraco.Cms.Core.Models.PublishedContent.PublishedSearchResult
  gives Content:IPublishedContent
Umbraco.Cms.Core.Models.PublishedContent.PublishedValueFallback
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedValueFallback
Umbraco.Cms.Core.Models.PublishedContent.RawValueProperty
  is Umbraco.Cms.Core.Models.PublishedContent.PublishedPropertyBase
Umbraco.Cms.Core.Models.PublishedContent.ThreadCultureVariationContextAccessor
  is Umbraco.Cms.Core.Models.PublishedContent.IVariationContextAccessor
Umbraco.Cms.Core.Models.RelationType
  11 member new(_,_,_,_,_)
  now new(string,string) new(string,string,bool,Guid,Guid,bool,Guid)
Umbraco.Cms.Core.Models.SimpleContentType
  is Umbraco.Cms.Core.Models.ISimpleContentType
Umbraco.Cms.Core.Models.Template
  is Umbraco.Cms.Core.Models.ITemplate
Umbraco.Cms.Core.Models.TemplateOnDisk
  is Umbraco.Cms.Core.Models.Template
Umbraco.Cms.Core.Models.UserExtensions
  18 name CalculateAllowedLanguageIds(*)>CalculateAllowedLanguageIdsAsync
Umbraco.Cms.Core.Notifications.ContentCopiedNotification
  is Umbraco.Cms.Core.Notifications.CopiedNotification
  18 member new(_,_,int,_,_)
  now new(IContent,IContent,Guid,bool,EventMessages)
  gives Copy:IContent Original:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentCopyingNotification
  is Umbraco.Cms.Core.Notifications.CopyingNotification
  18 member new(_,_,int,_)
  now new(IContent,IContent,Guid,EventMessages)
  gives Copy:IContent Original:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentDeletedBlueprintNotification
  gives DeletedBlueprints:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentDeletedNotification
  gives DeletedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentDeletingNotification
  gives DeletedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentEmptiedRecycleBinNotification
  gives DeletedEntities:IContent[]
Umbraco.Cms.Core.Notifications.ContentEmptyingRecycleBinNotification
  gives DeletedEntities:IContent[]
Umbraco.Cms.Core.Notifications.ContentMovedToRecycleBinNotification
  14 member new(MoveEventInfo,_) new(MoveEventInfo[],_)
  now new(IEnumerable<MoveToRecycleBinEventInfo<IContent>>,EventMessages)
  now new(MoveToRecycleBinEventInfo<IContent>,EventMessages)
Umbraco.Cms.Core.Notifications.ContentMovingToRecycleBinNotification
  14 member new(MoveEventInfo,_) new(MoveEventInfo[],_)
  now new(IEnumerable<MoveToRecycleBinEventInfo<IContent>>,EventMessages)
  now new(MoveToRecycleBinEventInfo<IContent>,EventMessages)
Umbraco.Cms.Core.Notifications.ContentPublishedNotification
  gives PublishedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentPublishingNotification
  gives PublishedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentRefreshNotification
  gives Entity:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentRolledBackNotification
  gives Entity:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentRollingBackNotification
  gives Entity:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentSavedBlueprintNotification
  gives SavedBlueprint:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentSavedNotification
  gives SavedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentSavingNotification
  gives SavedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentScaffoldedNotification
  gives Original:IContent Scaffold:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentSendingToPublishNotification
  gives Entity:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentSentToPublishNotification
  gives Entity:IContent Target:IContent
Umbraco.Cms.Core.Notifications.ContentSortedNotification
  gives SortedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentSortingNotification
  gives SortedEntities:IContent[] Target:IContent[]
Umbraco.Cms.Core.Notifications.ContentTypeDeletedNotification
  gives DeletedEntities:IContentType[] Target:IContentType[]
Umbraco.Cms.Core.Notifications.ContentTypeDeletingNotification
  gives DeletedEntities:IContentType[] Target:IContentType[]
Umbraco.Cms.Core.Notifications.ContentTypeSavedNotification
  gives SavedEntities:IContentType[] Target:IContentType[]
Umbraco.Cms.Core.Notifications.ContentTypeSavingNotification
  gives SavedEntities:IContentType[] Target:IContentType[]
Umbraco.Cms.Core.Notifications.ContentUnpublishedNotification
  gives Target:IContent[] UnpublishedEntities:IContent[]
Umbraco.Cms.Core.Notifications.ContentUnpublishingNotification
  gives Target:IContent[] UnpublishedEntities:IContent[]
Umbraco.Cms.Core.Notifications.CopiedNotification
  18 member ParentId new(_,_,int,_,_)
  now new(T,T,Guid,bool,EventMessages)
Umbraco.Cms.Core.Notifications.CopyingNotification
  18 member ParentId new(_,_,int,_)
  now new(T,T,Guid,EventMessages)
Umbraco.Cms.Core.Notifications.DataTypeDeletedNotification
  gives DeletedEntities:IDataType[] Target:IDataType[]
Umbraco.Cms.Core.Notifications.DataTypeDeletingNotification
  gives DeletedEntities:IDataType[] Target:IDataType[]
Umbraco.Cms.Core.Notifications.DataTypeSavedNotification
  gives SavedEntities:IDataType[] Target:IDataType[]
Umbraco.Cms.Core.Notifications.DataTypeSavingNotification
  gives SavedEntities:IDataType[] Target:IDataType[]
Umbraco.Cms.Core.Notifications.DictionaryItemDeletedNotification
  gives DeletedEntities:IDictionaryItem[] Target:IDictionaryItem[]
Umbraco.Cms.Core.Notifications.DictionaryItemDeletingNotification
  gives DeletedEntities:IDictionaryItem[] Target:IDictionaryItem[]
Umbraco.Cms.Core.Notifications.DictionaryItemSavedNotification
  gives SavedEntities:IDictionaryItem[] Target:IDictionaryItem[]
Umbraco.Cms.Core.Notifications.DictionaryItemSavingNotification
  gives SavedEntities:IDictionaryItem[] Target:IDictionaryItem[]
Umbraco.Cms.Core.Notifications.ExportedMemberNotification
  gives Member:IMember
Umbraco.Cms.Core.Notifications.MediaMovedToRecycleBinNotification
  14 member new(MoveEventInfo,_) new(MoveEventInfo[],_)
  now new(IEnumerable<MoveToRecycleBinEventInfo<IMedia>>,EventMessages)
  now new(MoveToRecycleBinEventInfo<IMedia>,EventMessages)
Umbraco.Cms.Core.Notifications.MediaMovingToRecycleBinNotification
  14 member new(MoveEventInfo,_) new(MoveEventInfo[],_)
  now new(IEnumerable<MoveToRecycleBinEventInfo<IMedia>>,EventMessages)
  now new(MoveToRecycleBinEventInfo<IMedia>,EventMessages)
Umbraco.Cms.Core.Notifications.MediaTypeDeletedNotification
  gives DeletedEntities:IMediaType[] Target:IMediaType[]
Umbraco.Cms.Core.Notifications.MediaTypeDeletingNotification
  gives DeletedEntities:IMediaType[] Target:IMediaType[]
Umbraco.Cms.Core.Notifications.MediaTypeSavedNotification
  gives SavedEntities:IMediaType[] Target:IMediaType[]
Umbraco.Cms.Core.Notifications.MediaTypeSavingNotification
  gives SavedEntities:IMediaType[] Target:IMediaType[]
Umbraco.Cms.Core.Notifications.MemberDeletedNotification
  gives DeletedEntities:IMember[] Target:IMember[]
Umbraco.Cms.Core.Notifications.MemberDeletingNotification
  gives DeletedEntities:IMember[] Target:IMember[]
Umbraco.Cms.Core.Notifications.MemberGroupDeletedNotification
  gives DeletedEntities:IMemberGroup[] Target:IMemberGroup[]
Umbraco.Cms.Core.Notifications.MemberGroupDeletingNotification
  gives DeletedEntities:IMemberGroup[] Target:IMemberGroup[]
Umbraco.Cms.Core.Notifications.MemberGroupSavedNotification
  gives SavedEntities:IMemberGroup[] Target:IMemberGroup[]
Umbraco.Cms.Core.Notifications.MemberGroupSavingNotification
  gives SavedEntities:IMemberGroup[] Target:IMemberGroup[]
Umbraco.Cms.Core.Notifications.MemberRefreshNotification
  gives Entity:IMember Target:IMember
Umbraco.Cms.Core.Notifications.MemberSavedNotification
  gives SavedEntities:IMember[] Target:IMember[]
Umbraco.Cms.Core.Notifications.MemberSavingNotification
  gives SavedEntities:IMember[] Target:IMember[]
Umbraco.Cms.Core.Notifications.MemberTypeDeletedNotification
  gives DeletedEntities:IMemberType[] Target:IMemberType[]
Umbraco.Cms.Core.Notifications.MemberTypeDeletingNotification
  gives DeletedEntities:IMemberType[] Target:IMemberType[]
Umbraco.Cms.Core.Notifications.MemberTypeSavedNotification
  gives SavedEntities:IMemberType[] Target:IMemberType[]
Umbraco.Cms.Core.Notifications.MemberTypeSavingNotification
  gives SavedEntities:IMemberType[] Target:IMemberType[]
Umbraco.Cms.Core.Notifications.MovedToRecycleBinNotification
  14 member new(MoveEventInfo,_) new(MoveEventInfo[],_)
  now new(IEnumerable<MoveToRecycleBinEventInfo<T>>,EventMessages)
  now new(MoveToRecycleBinEventInfo<T>,EventMessages)
Umbraco.Cms.Core.Notifications.MovingToRecycleBinNotification
  14 member new(MoveEventInfo,_) new(MoveEventInfo[],_)
  now new(IEnumerable<MoveToRecycleBinEventInfo<T>>,EventMessages)
  now new(MoveToRecycleBinEventInfo<T>,EventMessages)
Umbraco.Cms.Core.Notifications.PartialViewCreatedNotification
  gives CreatedEntity:IPartialView Target:IPartialView
Umbraco.Cms.Core.Notifications.PartialViewCreatingNotification
  gives CreatedEntity:IPartialView Target:IPartialView
Umbraco.Cms.Core.Notifications.PartialViewDeletedNotification
  gives DeletedEntities:IPartialView[] Target:IPartialView[]
Umbraco.Cms.Core.Notifications.PartialViewDeletingNotification
  gives DeletedEntities:IPartialView[] Target:IPartialView[]
Umbraco.Cms.Core.Notifications.PartialViewSavedNotification
  gives SavedEntities:IPartialView[] Target:IPartialView[]
Umbraco.Cms.Core.Notifications.PartialViewSavingNotification
  gives SavedEntities:IPartialView[] Target:IPartialView[]
Umbraco.Cms.Core.Notifications.UmbracoRequestBeginNotification
  gives UmbracoContext:IUmbracoContext
Umbraco.Cms.Core.Notifications.UmbracoRequestEndNotification
  gives UmbracoContext:IUmbracoContext
Umbraco.Cms.Core.Notifications.UserDeletedNotification
  gives DeletedEntities:IUser[] Target:IUser[]
Umbraco.Cms.Core.Notifications.UserDeletingNotification
  gives DeletedEntities:IUser[] Target:IUser[]
Umbraco.Cms.Core.Notifications.UserSavedNotification
  gives SavedEntities:IUser[] Target:IUser[]
Umbraco.Cms.Core.Notifications.UserSavingNotification
  gives SavedEntities:IUser[] Target:IUser[]
Umbraco.Cms.Core.Packaging.ConflictingPackageData
  14 member new(IMacroService,_)
  14 name FindConflictingMacros(*)
  now new(IStylesheetService,ITemplateService)
Umbraco.Cms.Core.Packaging.ICreatedPackagesRepository
  is Umbraco.Cms.Core.Packaging.IPackageDefinitionRepository
Umbraco.Cms.Core.Packaging.IPackageDefinitionRepository
  gives GetAll:PackageDefinition[] GetById:PackageDefinition
Umbraco.Cms.Core.Packaging.IPackageInstallation
  gives ReadPackage:CompiledPackage
Umbraco.Cms.Core.Packaging.InstallationSummary
  14 name MacroPartialViewsInstalled MacrosInstalled
Umbraco.Cms.Core.Packaging.PackageDefinition
  14 member Macros
Umbraco.Cms.Core.Packaging.PackageMigrationPlan
  is Umbraco.Cms.Infrastructure.Migrations.MigrationPlan
Umbraco.Cms.Core.Packaging.PackageMigrationPlanCollection
  gives []:PackageMigrationPlan
Umbraco.Cms.Core.Packaging.PackageMigrationPlanCollectionBuilder
  13 member Add(lambda0) Exclude(*)
Umbraco.Cms.Core.Packaging.PackagesRepository
  is Umbraco.Cms.Core.Packaging.ICreatedPackagesRepository
  14 member new(_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_) new(_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_)
  18 member new(_,_,_,_,_,_,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Persistence.Querying.IQuery
  18 needs WhereNotIn(Expression,IEnumerable)
Umbraco.Cms.Core.PropertyEditors.BlockGridConfiguration
  14 member CreateLabel
  14 name BlockGroups LayoutStylesheet MaxPropertyWidth UseLiveEditing
  gives Blocks:BlockGridBlockConfiguration[]
Umbraco.Cms.Core.PropertyEditors.BlockGridConfiguration.BlockGridAreaConfiguration
  14 member CreateLabel
  14 name SpecifiedAllowance
Umbraco.Cms.Core.PropertyEditors.BlockGridConfiguration.BlockGridBlockConfiguration
  14 member BackgroundColor GroupKey Label Stylesheet Thumbnail View
  14 name ColumnSpanOptions EditorSize ForceHideContentEditorInOverlay IconColor InlineEditing RowMaxSpan
  14 name RowMinSpan
  gives Areas:BlockGridAreaConfiguration[]
Umbraco.Cms.Core.PropertyEditors.BlockGridPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.BlockGridPropertyEditorBase
  14 member new(_,_)
  now new(IDataValueEditorFactory,IIOHelper,IBlockValuePropertyIndexValueFactory)
Umbraco.Cms.Core.PropertyEditors.BlockGridPropertyEditorBase
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_)
  now new(IDataValueEditorFactory,IBlockValuePropertyIndexValueFactory)
  gives Attribute:DataEditorAttribute CreateConfigurationEditor:IConfigurationEditor
  gives CreateValueEditor:IDataValueEditor ExplicitConfigurationEditor:IConfigurationEditor
  gives ExplicitValueEditor:IDataValueEditor
Umbraco.Cms.Core.PropertyEditors.BlockListConfiguration
  14 name MaxPropertyWidth UseInlineEditingAsDefault UseLiveEditing
  gives Blocks:BlockConfiguration[]
Umbraco.Cms.Core.PropertyEditors.BlockListConfiguration.BlockConfiguration
  14 member BackgroundColor Label Stylesheet Thumbnail View
  14 name EditorSize ForceHideContentEditorInOverlay IconColor
Umbraco.Cms.Core.PropertyEditors.BlockListPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.BlockListPropertyEditorBase
  14 member new(_,PropertyEditorCollection,_,_) new(_,_,_)
  14 name ContentTypeKeyPropertyKey UdiPropertyKey
  16 member new(_,_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,IBlockValuePropertyIndexValueFactory,IJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.BlockListPropertyEditorBase
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_)
  16 member new(_,_)
  now new(IDataValueEditorFactory,IBlockValuePropertyIndexValueFactory,IJsonSerializer)
  gives Attribute:DataEditorAttribute CreateBlockEditorDataConverter:BlockEditorDataConverter
  gives CreateConfigurationEditor:IConfigurationEditor CreateValueEditor:IDataValueEditor
  gives ExplicitConfigurationEditor:IConfigurationEditor ExplicitValueEditor:IDataValueEditor
Umbraco.Cms.Core.PropertyEditors.CheckBoxListPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,ILocalizedTextService,_) new(_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,IConfigurationEditorJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ColorPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,IJsonSerializer) new(_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,IConfigurationEditorJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ComplexEditorValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  15 member GetElementTypeValidation(_) GetNestedValidationResults(_)
  15 needs GetElementTypeValidation(object,PropertyValidationContext)
  15 override GetElementTypeValidation(object)
  now GetElementTypeValidation(object,PropertyValidationContext)
  now GetNestedValidationResults(IEnumerable<ElementTypeValidationModel>,PropertyValidationContext)
Umbraco.Cms.Core.PropertyEditors.ComplexEditorValidator.PropertyTypeValidationModel
  14 member new(_,_)
  now new(IPropertyType,object,string)
Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member FromConfigurationEditor(_,_) ToConfigurationEditor(object) ToDatabase(object,_) ToValueEditor(object)
  14 member new(_,_)
  14 name DefaultConfigurationObject IsConfiguration(*)
  14 override DefaultConfigurationObject FromConfigurationEditor(IDictionary,T)
  14 override FromConfigurationEditor(IDictionary,object) FromDatabase(string,IConfigurationEditorJsonSerializer)
  14 override IsConfiguration(object) ToConfigurationEditor(T) ToConfigurationEditor(object)
  14 override ToValueEditor(object)
  now FromConfigurationEditor(IDictionary<string,object>) FromDatabase(string,IConfigurationEditorJsonSerializer)
  now ToConfigurationEditor(IDictionary<string,object>)
  now ToDatabase(IDictionary<string,object>,IConfigurationEditorJsonSerializer)
  now ToValueEditor(IDictionary<string,object>)
Umbraco.Cms.Core.PropertyEditors.ConfigurationField
  14 member Description Name SortOrder View
  14 name HideLabel
Umbraco.Cms.Core.PropertyEditors.ConfigurationFieldAttribute
  14 member Description Name SortOrder View new(_,_) new(_,_,_)
  14 name HideLabel HideLabelSettable
  now new(Type) new(string)
Umbraco.Cms.Core.PropertyEditors.ContentPickerConfiguration
  14 member StartNodeId
  14 name ShowOpenButton
Umbraco.Cms.Core.PropertyEditors.ContentPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.DataEditor
  is Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_)
  now new(IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.DataEditorAttribute
  14 member Group Icon Name NullView Type View new(_,_) new(_,_,_) new(_,_,_,_)
  14 name HideLabel
  now new(string)
Umbraco.Cms.Core.PropertyEditors.DataEditorCollection
  gives []:IDataEditor
Umbraco.Cms.Core.PropertyEditors.DataValueEditor
  is Umbraco.Cms.Core.Models.IDataValueEditor
  14 member Configuration
  14 override Configuration
  16 member new(_,_,_) new(_,_,_,_,_)
  now new(IShortStringHelper,IJsonSerializer)
  now new(IShortStringHelper,IJsonSerializer,IIOHelper,DataEditorAttribute)
Umbraco.Cms.Core.PropertyEditors.DataValueReferenceFactoryCollection
  16 member GetAutomaticRelationTypesAliases(_,_)
  17 member GetAutomaticRelationTypesAliases(PropertyEditorCollection)>GetAllAutomaticRelationTypesAliases new(_)
  now GetAutomaticRelationTypesAliases(IDataEditor)
  now new(Func<IEnumerable<IDataValueReferenceFactory>>,ILogger<DataValueReferenceFactoryCollection>)
Umbraco.Cms.Core.PropertyEditors.DateTimeConfiguration
  17 member Format
  17 name OffsetTime
Umbraco.Cms.Core.PropertyEditors.DateTimePropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_) new(_,_,_)
  now new(IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.DecimalConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
Umbraco.Cms.Core.PropertyEditors.DecimalPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
Umbraco.Cms.Core.PropertyEditors.DefaultPropertyIndexValueFactory
  is Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
Umbraco.Cms.Core.PropertyEditors.DeliveryApi.IDeliveryApiPropertyValueConverter
  is Umbraco.Cms.Core.PropertyEditors.IPropertyValueConverter
  14 member ConvertIntermediateToDeliveryApiObject(_,_,_,_,_)
  now ConvertIntermediateToDeliveryApiObject(IPublishedElement,IPublishedPropertyType,PropertyCacheLevel,object,bool,bool)
Umbraco.Cms.Core.PropertyEditors.DropDownFlexiblePropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,ILocalizedTextService,_) new(_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,IConfigurationEditorJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.EmailAddressPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,IIOHelper)
  now new(IDataValueEditorFactory,ILocalizedTextService)
Umbraco.Cms.Core.PropertyEditors.EyeDropperColorPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_) new(_,_,_) new(_,_,_,_)
  now new(IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.FileUploadConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.FileUploadPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_)
  17 member Handle(*)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.IBlockValuePropertyIndexValueFactory
  is Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
  14 needs GetIndexValues(IProperty,string,string,bool,IEnumerable,IDictionary)
  now GetIndexValues(IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
Umbraco.Cms.Core.PropertyEditors.IConfigurationEditor
  14 member FromConfigurationEditor(_,_) ToConfigurationEditor(object) ToValueEditor(object)
  14 name DefaultConfigurationObject IsConfiguration(*) ToConfigurationEditorNullable(*)
  14 needs FromConfigurationEditor(IDictionary)
  14 needs FromConfigurationObject(object,IConfigurationEditorJsonSerializer) ToConfigurationEditor(IDictionary)
  14 needs ToConfigurationObject(IDictionary,IConfigurationEditorJsonSerializer)
  14 needs ToDatabase(IDictionary,IConfigurationEditorJsonSerializer) ToValueEditor(IDictionary)
  14 needs Validate(IDictionary)
  now FromConfigurationEditor(IDictionary<string,object>) ToConfigurationEditor(IDictionary<string,object>)
  now ToValueEditor(IDictionary<string,object>)
  gives Fields:ConfigurationField[]
Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member Group Icon Name Type
  16 name GetTagAttribute(*) IsTagsEditor(*)
  gives GetConfigurationEditor:IConfigurationEditor GetValueEditor:IDataValueEditor
  gives PropertyIndexValueFactory:IPropertyIndexValueFactory
Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
  14 member GetIndexValues(_,_,_,_) GetIndexValues(_,_,_,_,_)
  14 needs GetIndexValues(IProperty,string,string,bool,IEnumerable,IDictionary)
  now GetIndexValues(IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
Umbraco.Cms.Core.PropertyEditors.IPropertyValueConverter
  14 name ConvertIntermediateToXPath(*)
Umbraco.Cms.Core.PropertyEditors.IRichTextPropertyIndexValueFactory
  is Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
  14 needs GetIndexValues(IProperty,string,string,bool,IEnumerable,IDictionary)
  now GetIndexValues(IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
Umbraco.Cms.Core.PropertyEditors.ITagPropertyIndexValueFactory
  is Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
  14 needs GetIndexValues(IProperty,string,string,bool,IEnumerable,IDictionary)
  now GetIndexValues(IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
Umbraco.Cms.Core.PropertyEditors.IValueValidator
  15 member Validate(_,_,_)
  15 needs Validate(object,string,object,PropertyValidationContext)
  now Validate(object,string,object,PropertyValidationContext)
Umbraco.Cms.Core.PropertyEditors.ImageCropperPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  10 member new(_,_,_,IOptions,_,_,_,_)
  14 member new(_,_,_,_,IDataTypeService,_,_,_) new(_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.IntegerConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
Umbraco.Cms.Core.PropertyEditors.IntegerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
Umbraco.Cms.Core.PropertyEditors.JsonPropertyIndexValueFactoryBase
  is Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
  14 member Handle(_,_,_,_,_) Handle(_,_,_,_,_,_) new(_)
  14 needs Handle(T,IProperty,string,string,bool,IEnumerable,IDictionary)
  14 override Handle(T,IProperty,string,string,bool) Handle(T,IProperty,string,string,bool,IEnumerable)
  15 member HandleResume(KeyValuePair[],_,_,_,_)
  now Handle(T,IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
  now HandleResume(List<IndexValue>,IProperty,string,string,bool)
  now new(IJsonSerializer,IOptionsMonitor<IndexingSettings>)
Umbraco.Cms.Core.PropertyEditors.LabelConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  14 override FromConfigurationEditor(IDictionary,LabelConfiguration)
  now FromConfigurationEditor(IDictionary<string,object>) new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.LabelPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.ListViewConfiguration
  14 member Icon Layouts OrderBy PageSize TabName
  14 name BulkActionPermissions OrderDirection ShowContentFirst UseInfiniteEditor
Umbraco.Cms.Core.PropertyEditors.ListViewConfiguration.Property
  14 member Header Template
Umbraco.Cms.Core.PropertyEditors.ListViewConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.ListViewPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.MarkdownPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_) new(_,_,_)
  now new(IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.MediaPicker3Configuration
  gives Crops:CropConfiguration[]
Umbraco.Cms.Core.PropertyEditors.MediaPicker3Configuration.CropConfiguration
  14 member Label
Umbraco.Cms.Core.PropertyEditors.MediaPicker3ConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.MediaPicker3PropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_) new(_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.MemberGroupPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
Umbraco.Cms.Core.PropertyEditors.MemberPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
Umbraco.Cms.Core.PropertyEditors.MissingPropertyEditor
  14 member Group Icon Type
  16 name GetTagAttribute(*) IsTagsEditor(*)
  18 member new()
  now new(string,IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.MultiNodePickerConfiguration
  14 member ShowOpen
Umbraco.Cms.Core.PropertyEditors.MultiNodePickerConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member ToConfigurationEditor(MultiNodePickerConfiguration) new(_,_)
  14 override ToConfigurationEditor(MultiNodePickerConfiguration)
  now ToConfigurationEditor(IDictionary<string,object>) new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.MultiNodeTreePickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.MultiNodeTreePickerPropertyEditor.MultiNodeTreePickerPropertyValueEditor
  is Umbraco.Cms.Core.Models.IDataValueEditor Umbraco.Cms.Core.PropertyEditors.DataValueEditor
  14 member new(_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.MultiUrlPickerConfiguration
  14 name HideAnchor OverlaySize
Umbraco.Cms.Core.PropertyEditors.MultiUrlPickerConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.MultiUrlPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IIOHelper,IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.MultiUrlPickerValueEditor
  is Umbraco.Cms.Core.Models.IDataValueEditor Umbraco.Cms.Core.PropertyEditors.DataValueEditor
  14 member new(IEntityService,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.MultipleTextStringConfiguration
  14 member Maximum Minimum
Umbraco.Cms.Core.PropertyEditors.MultipleTextStringPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IIOHelper,IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.MultipleValueEditor
  is Umbraco.Cms.Core.Models.IDataValueEditor Umbraco.Cms.Core.PropertyEditors.DataValueEditor
Umbraco.Cms.Core.PropertyEditors.NoopPropertyIndexValueFactory
  is Umbraco.Cms.Core.PropertyEditors.IPropertyIndexValueFactory
Umbraco.Cms.Core.PropertyEditors.PropertyEditorCollection
  14 member new(_,_)
  now new(DataEditorCollection)
  gives []:IDataEditor
Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  is Umbraco.Cms.Core.PropertyEditors.IPropertyValueConverter
  14 member HasValue(*)>IsValue
  14 override ConvertIntermediateToXPath(IPublishedElement,IPublishedPropertyType,PropertyCacheLevel,object,bool)
  14 override HasValue(IPublishedProperty,string,string)>IsValue
Umbraco.Cms.Core.PropertyEditors.RadioButtonsPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,ILocalizedTextService) new(_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,IConfigurationEditorJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.RichTextConfiguration
  14 member Editor
  14 name HideLabel OverlaySize UseLiveEditing
  gives Blocks:RichTextBlockConfiguration[]
Umbraco.Cms.Core.PropertyEditors.RichTextConfiguration.RichTextBlockConfiguration
  14 member BackgroundColor Label Stylesheet Thumbnail View
  14 name DisplayInline EditorSize ForceHideContentEditorInOverlay IconColor
Umbraco.Cms.Core.PropertyEditors.RichTextConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.RichTextEditorPastedImages
  14 member new(_,_,_,_,_,_,_,_,_,_,_)
  16 member new(_,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  16 name FindAndPersistPastedTempImages(*)>FindAndPersistPastedTempImagesAsync
Umbraco.Cms.Core.PropertyEditors.RichTextPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_,_) new(_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,IRichTextPropertyIndexValueFactory)
Umbraco.Cms.Core.PropertyEditors.SliderConfiguration
  14 member InitialValue
  14 name InitialValue2 StepIncrements
Umbraco.Cms.Core.PropertyEditors.SliderConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member ToConfigurationEditor(SliderConfiguration) new(_,_)
  14 override ToConfigurationEditor(SliderConfiguration)
  now ToConfigurationEditor(IDictionary<string,object>) new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.SliderPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.TagConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member ToConfigurationEditor(TagConfiguration) new(_,_,_) new(_,_,_,_)
  14 override FromConfigurationEditor(IDictionary,TagConfiguration) ToConfigurationEditor(TagConfiguration)
  now FromConfigurationEditor(IDictionary<string,object>) ToConfigurationEditor(IDictionary<string,object>)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.TagPropertyIndexValueFactory
  is Umbraco.Cms.Core.PropertyEditors.ITagPropertyIndexValueFactory
  14 member Handle(_,_,_,_,_) new(_)
  14 override Handle(T,IProperty,string,string,bool) Handle(T,IProperty,string,string,bool,IEnumerable)
  14 override Handle(string[],IProperty,string,string,bool)
  14 override Handle(string[],IProperty,string,string,bool,IEnumerable)
  15 member Handle(_,_,_,_,_,_) HandleResume(KeyValuePair[],_,_,_,_)
  now Handle(T,IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
  now Handle(string[],IProperty,string,string,bool,IEnumerable<string>,IDictionary<Guid,IContentType>)
  now HandleResume(List<IndexValue>,IProperty,string,string,bool)
  now new(IJsonSerializer,IOptionsMonitor<IndexingSettings>)
Umbraco.Cms.Core.PropertyEditors.TagsPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_,_) new(_,_,_,_,_) new(_,_,_,_,_,_)
  now new(IDataValueEditorFactory,IIOHelper,ITagPropertyIndexValueFactory)
Umbraco.Cms.Core.PropertyEditors.TextAreaConfiguration
  14 member Rows
Umbraco.Cms.Core.PropertyEditors.TextAreaConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.TextAreaPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.TextOnlyValueEditor
  is Umbraco.Cms.Core.Models.IDataValueEditor Umbraco.Cms.Core.PropertyEditors.DataValueEditor
Umbraco.Cms.Core.PropertyEditors.TextStringValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.TextboxConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member new(_,_)
  now new(IIOHelper)
Umbraco.Cms.Core.PropertyEditors.TextboxPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_,_)
  now new(IDataValueEditorFactory,IIOHelper)
Umbraco.Cms.Core.PropertyEditors.TrueFalsePropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
  14 member new(_,_) new(_,_,_)
  now new(IDataValueEditorFactory)
Umbraco.Cms.Core.PropertyEditors.UserPickerPropertyEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
Umbraco.Cms.Core.PropertyEditors.Validators.DateTimeValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
Umbraco.Cms.Core.PropertyEditors.Validators.DecimalValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  14 name ValidationName
Umbraco.Cms.Core.PropertyEditors.Validators.EmailValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  14 name ValidationName
  17 member new()
  now new(ILocalizedTextService)
Umbraco.Cms.Core.PropertyEditors.Validators.IntegerValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  14 name ValidationName
Umbraco.Cms.Core.PropertyEditors.Validators.RegexValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  14 member Configuration
  14 name ValidationName
  16 member new(ILocalizedTextService) new(_,_)
  now new() new(string)
Umbraco.Cms.Core.PropertyEditors.Validators.RequiredValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  14 name ValidationName
  16 member new(_)
  now new()
Umbraco.Cms.Core.PropertyEditors.ValueConverters.BigintValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.BlockEditorConverter
  15 member ConvertToElement(_,_,_) new(_,_)
  now ConvertToElement(IPublishedElement,BlockItemData,PropertyCacheLevel,bool,string)
  now new(IPublishedContentTypeCache,IPublishedModelFactory,IVariationContextAccessor,BlockEditorVarianceHandler,IBlockElementService)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.BlockGridPropertyValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  13 member BlockEditorConverter CreateBlockEditorDataConverter(*) CreateBlockItemActivator(*)
  13 member UnwrapBlockModel(*)
  13 override CreateBlockEditorDataConverter() CreateBlockItemActivator()
  14 member new(_,_,_)
  15 member new(_,_,_,_)
  16 member new(_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.BlockListPropertyValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  13 member BlockEditorConverter CreateBlockEditorDataConverter(*) CreateBlockItemActivator(*)
  13 member UnwrapBlockModel(*)
  13 override CreateBlockEditorDataConverter() CreateBlockItemActivator()
  14 member new(_,_) new(_,_,_)
  15 member new(_,_,_,_) new(_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.CheckboxListValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.ColorPickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new()
  now new(IJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.ContentPickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new(_)
  15 member new(IPublishedSnapshotAccessor,_)
  now new(IPublishedContentCache,IApiContentBuilder)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.DatePickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.DateTimeValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.DecimalValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.DecimalValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.EmailAddressValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.EyeDropperValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.FlexibleDropdownPropertyValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new()
  now new(IJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.ImageCropperValue
  14 member Prune(*)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.ImageCropperValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  16 member new(_)
  now new(ILogger<ImageCropperValueConverter>,IJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.IntegerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.IntegerValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.JsonValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.LabelValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MarkdownEditorValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MediaPickerWithCropsValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new(IPublishedSnapshotAccessor,_,_,_,_) new(_,_,_,_) new(_,_,_,_,_,_)
  now new(IPublishedMediaCache,IPublishedUrlProvider,IPublishedValueFallback,IJsonSerializer,IApiMediaWithCropsBuilder)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MemberGroupPickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new()
  now new(IMemberGroupService)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MemberPickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  15 member new(_,IPublishedSnapshotAccessor,_)
  now new(IMemberService,IPublishedMemberCache,IExternalMemberService)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MultiNodeTreePickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new(_,_,_)
  15 member new(_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MultiUrlPickerValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  14 member new(_,_,_,_,_)
  15 member new(IPublishedSnapshotAccessor,_,_,_,_,_,_,_)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MultipleTextStringValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.MustBeStringValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.RadioButtonListValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.SliderValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  16 member new(_)
  16 name ClearCaches(*)
  now new()
Umbraco.Cms.Core.PropertyEditors.ValueConverters.TagsValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
  16 member new(_,_)
  16 name ClearCaches(*)
  now new(IJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ValueConverters.TextStringValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.TimeValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.UploadPropertyConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.XmlValueTypeConverter
  is Umbraco.Cms.Core.PropertyEditors.ValueConverters.ValueTypePropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueConverters.YesNoValueConverter
  is Umbraco.Cms.Core.PropertyEditors.PropertyValueConverterBase
Umbraco.Cms.Core.PropertyEditors.ValueListConfiguration
  gives Items:ValueListItem[]
Umbraco.Cms.Core.PropertyEditors.ValueListConfiguration.ValueListItem
  14 member Id Value
Umbraco.Cms.Core.PropertyEditors.ValueListConfigurationEditor
  is Umbraco.Cms.Core.PropertyEditors.ConfigurationEditor
  14 member ToConfigurationEditor(ValueListConfiguration) new(ILocalizedTextService,_) new(_,_,_)
  14 override FromConfigurationEditor(IDictionary,ValueListConfiguration)
  14 override ToConfigurationEditor(ValueListConfiguration)
  now FromConfigurationEditor(IDictionary<string,object>) ToConfigurationEditor(IDictionary<string,object>)
  now new(IIOHelper,IConfigurationEditorJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.ValueListUniqueValueValidator
  is Umbraco.Cms.Core.PropertyEditors.IValueValidator
  14 member new()
  now new(IConfigurationEditorJsonSerializer)
Umbraco.Cms.Core.PropertyEditors.VoidEditor
  is Umbraco.Cms.Core.PropertyEditors.DataEditor Umbraco.Cms.Core.PropertyEditors.IDataEditor
Umbraco.Cms.Core.PublishedCache.DefaultCultureAccessor
  18 member new(ILocalizationService,_,_)
  now new(ILanguageService,IRuntimeState,IOptionsMonitor<GlobalSettings>)
Umbraco.Cms.Core.PublishedCache.IDomainCache
  15 name GetAssignedWithCulture(*)
Umbraco.Cms.Core.PublishedCache.IPublishedCache
  14 member CreateNavigator(*)
  14 name CreateNodeNavigator(*) GetByXPath(*) GetSingleByXPath(*)
  15 member HasById(*)
  16 member GetContentType(*)
  16 name GetByContentType(*)
  17 member GetById(Udi) GetById(_,Udi)
  17 name GetAtRoot(*)>IDocumentNavigationQueryService HasContent(*)
  gives GetAtRoot:IPublishedContent[] GetByContentType:IPublishedContent[] GetById:IPublishedContent
  gives GetByXPath:IPublishedContent[] GetSingleByXPath:IPublishedContent
Umbraco.Cms.Core.PublishedCache.IPublishedContentCache
  is Umbraco.Cms.Core.PublishedCache.IPublishedCache
  15 needs GetByIdAsync(Guid,bool) GetByIdAsync(int,bool)
  17 name GetByRoute(*) GetRouteById(*)
  gives GetByRoute:IPublishedContent
Umbraco.Cms.Core.PublishedCache.IPublishedMediaCache
  is Umbraco.Cms.Core.PublishedCache.IPublishedCache
  15 needs GetByIdAsync(Guid) GetByIdAsync(int)
Umbraco.Cms.Core.PublishedCache.IPublishedMemberCache
  15 needs GetAsync(IMember)
  gives Get:IPublishedContent
Umbraco.Cms.Core.PublishedCache.IPublishedSnapshot
  gives Content:IPublishedContentCache Media:IPublishedMediaCache
Umbraco.Cms.Core.PublishedCache.IPublishedSnapshotAccessor
  gives GetRequiredPublishedSnapshot:IPublishedSnapshot
Umbraco.Cms.Core.PublishedCache.ITagQuery
  gives GetContentByTag:IPublishedContent[] GetContentByTagGroup:IPublishedContent[]
  gives GetMediaByTag:IPublishedContent[] GetMediaByTagGroup:IPublishedContent[]
Umbraco.Cms.Core.PublishedCache.Internal.InternalPublishedContent
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedElement
  14 name GetGridHtml(*)
  15 member Siblings(IPublishedSnapshot,_) Siblings(IPublishedSnapshot,_,_) SiblingsAndSelf(IPublishedSnapshot,_)
  15 member SiblingsAndSelf(IPublishedSnapshot,_,_) SiblingsAndSelfOfType(IPublishedSnapshot,_,_)
  15 member SiblingsAndSelfOfType(IPublishedSnapshot,_,_,_) SiblingsOfType(IPublishedSnapshot,_,_)
  15 member SiblingsOfType(IPublishedSnapshot,_,_,_)
  17 member Children(IVariationContextAccessor) Children(IVariationContextAccessor,_)
  17 member ChildrenOfType(IVariationContextAccessor,_) Descendant(IVariationContextAccessor)
  17 member Descendant(IVariationContextAccessor,_) DescendantOfType(IVariationContextAccessor,_)
  17 member DescendantOrSelf(IVariationContextAccessor) DescendantOrSelf(IVariationContextAccessor,_)
  17 member DescendantOrSelfOfType(IVariationContextAccessor,_) Descendants(IVariationContextAccessor)
  17 member Descendants(IVariationContextAccessor,_) DescendantsOfType(IVariationContextAccessor,_)
  17 member DescendantsOrSelf(IVariationContextAccessor) DescendantsOrSelf(IVariationContextAccessor,_)
  17 member DescendantsOrSelfOfType(IVariationContextAccessor,_) FirstChild(IVariationContextAccessor)
  17 member FirstChild(IVariationContextAccessor,_) FirstChildOfType(IVariationContextAccessor,_)
  17 member GetCultureFromDomains(_,_) GetCultureFromDomains(_,_,_)
  17 name ChildrenAsTable(*)
  18 member Children>TryGetChildrenKeys|IDocumentNavigationQueryService GetTemplateAlias(IFileService)
  18 member IsAllowedTemplate(IFileService,_,_,_,_) Parent>TryGetParentKey|IDocumentNavigationQueryService
  18 member UrlSegment(IVariationContextAccessor)>GetUrlSegment|IDocumentUrlService
  18 member UrlSegment(_,_)>GetUrlSegment|IDocumentUrlService
  now ChildrenOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now ChildrenOfType(string,string)
  now DescendantOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantOfType(string,string)
  now DescendantOrSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantOrSelfOfType(string,string)
  now DescendantsOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOfType(string,string)
  now DescendantsOrSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOrSelfOfType(string,string)
  now FirstChildOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now FirstChildOfType(string,string) GetTemplateAlias() GetTemplateAlias(ITemplateService)
  now Siblings(INavigationQueryService,IPublishedStatusFilteringService,string) Siblings(string)
  now SiblingsAndSelf(INavigationQueryService,IPublishedStatusFilteringService,string) SiblingsAndSelf(string)
  now SiblingsAndSelfOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now SiblingsAndSelfOfType(string,string)
  now SiblingsOfType(INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now SiblingsOfType(string,string)
Umbraco.Cms.Core.PublishedCache.Internal.InternalPublishedProperty
  is Umbraco.Cms.Core.Models.PublishedContent.IPublishedProperty
  14 name SolidXPathValue
  14 override GetXPathValue(string,string)
Umbraco.Cms.Core.PublishedCache.PublishedContentTypeCache
  15 member Dispose(*)
  15 override Dispose(bool)
Umbraco.Cms.Core.PublishedContentQueryAccessor
  16 member new(IServiceProvider)
  now new(IScopedServiceProvider)
Umbraco.Cms.Core.Routing.AliasUrlProvider
  is Umbraco.Cms.Core.Routing.IUrlProvider
  17 member new(_,_,_,_,_)
Umbraco.Cms.Core.Routing.ContentFinderByConfigured404
  18 member new(_,_,_,_,_,_)
Umbraco.Cms.Core.Routing.ContentFinderByUrl
  10 override TryFindContent(IPublishedRequestBuilder)
  18 member new(_,_)
  now TryFindContent(IPublishedRequestBuilder)
Umbraco.Cms.Core.Routing.ContentFinderByUrlAlias
  15 member new(_,_,_,_)
Umbraco.Cms.Core.Routing.DefaultMediaUrlProvider
  is Umbraco.Cms.Core.Routing.IMediaUrlProvider
  16 member new(_,UriUtility)
  now new(MediaUrlGeneratorCollection,IUrlAssembler)
Umbraco.Cms.Core.Routing.DefaultUrlProvider
  is Umbraco.Cms.Core.Routing.IUrlProvider
  11 member new(_,_,_,_,_)
  17 member new(_,_,_,_,_,_)
Umbraco.Cms.Core.Routing.Domain
  16 member new(_,_,_,_,_)
  now new(Domain) new(int,string,int,string,bool,int)
Umbraco.Cms.Core.Routing.DomainUtilities
  17 member GetCultureFromDomains(_,_,_,_,_)
Umbraco.Cms.Core.Routing.IMediaUrlProvider
  gives GetMediaUrl:UrlInfo
Umbraco.Cms.Core.Routing.IPublishedRequest
  gives PublishedContent:IPublishedContent
Umbraco.Cms.Core.Routing.IPublishedRequestBuilder
  18 name TrySetTemplate(*)>TrySetTemplateAsync
Umbraco.Cms.Core.Routing.IPublishedRouter
  gives RouteRequestAsync:IPublishedRequest UpdateRequestAsync:IPublishedRequest
Umbraco.Cms.Core.Routing.IPublishedUrlProvider
  gives GetOtherUrls:UrlInfo[]
Umbraco.Cms.Core.Routing.IUrlProvider
  17 needs Alias GetPreviewUrlAsync(IContent,string,string)
  gives GetOtherUrls:UrlInfo[] GetUrl:UrlInfo
Umbraco.Cms.Core.Routing.PublishedRequest
  is Umbraco.Cms.Core.Routing.IPublishedRequest
  16 member new(_,_,_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Routing.PublishedRequestBuilder
  is Umbraco.Cms.Core.Routing.IPublishedRequestBuilder
  18 member new(_,IFileService)
  now new(Uri,ITemplateService)
Umbraco.Cms.Core.Routing.PublishedRouter
  is Umbraco.Cms.Core.Routing.IPublishedRouter
  15 member new(_,_,_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Routing.RedirectTrackingHandler
  13 member new(_,_,_,_,_) new(_,_,_,_,_,_)
  now new(IOptionsMonitor<WebRoutingSettings>,IRedirectTracker)
Umbraco.Cms.Core.Routing.UmbracoRequestPaths
  14 member new(IOptions,_)
  16 member new(IOptions,_,_)
  now new(IHostingEnvironment,IOptions<UmbracoRequestPathsOptions>,IOptions<DeliveryApiSettings>)
Umbraco.Cms.Core.Routing.UrlInfo
  17 member IsUrl Message(*) Text Url(*) new(string,bool,_)
  now new(Uri,string,string,string,bool) new(string,string,string)
Umbraco.Cms.Core.Routing.UrlProvider
  is Umbraco.Cms.Core.Routing.IPublishedUrlProvider
  17 member new(_,_,_,_,_)
Umbraco.Cms.Core.Security.BackOfficeClaimsPrincipalFactory
  14 member new(_,_)
  now new(UserManager<BackOfficeIdentityUser>,IOptions<BackOfficeIdentityOptions>,IOptions<BackOfficeAuthenticationTypeSettings>)
Umbraco.Cms.Core.Security.BackOfficeIdentityUser
  is Umbraco.Cms.Core.Security.UmbracoIdentityUser
  17 name InviteDateUtc
Umbraco.Cms.Core.Security.BackOfficeUserStore
  is Umbraco.Cms.Core.Security.UmbracoUserStore
  14 member new(_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Security.ContentPermissions
  18 name CheckPermissions(*)>IContentPermissionService
Umbraco.Cms.Core.Security.IBackOfficeSecurity
  16 member GetUserId(*)
  gives CurrentUser:IUser
Umbraco.Cms.Core.Security.IBackOfficeSecurityAccessor
  gives BackOfficeSecurity:IBackOfficeSecurity
Umbraco.Cms.Core.Security.IMemberManager
  gives AsPublishedMember:IPublishedContent
Umbraco.Cms.Core.Security.IMemberUserStore
  gives GetPublishedMember:IPublishedContent
Umbraco.Cms.Core.Security.IdentityMapDefinition
  14 member new(_,_,_,_) new(_,_,_,_,_)
  now new(ILocalizedTextService,IEntityService,IOptions<GlobalSettings>,IOptions<SecuritySettings>,AppCaches,ITwoFactorLoginService)
Umbraco.Cms.Core.Security.LegacyPasswordSecurity
  16 name FormatPasswordForStorage(*) HashNewPassword(*) HashPasswordForStorage(*)
Umbraco.Cms.Core.Security.MemberIdentityUser
  is Umbraco.Cms.Core.Security.UmbracoIdentityUser
  17 name CreatedDateUtc LastLockoutDateUtc
Umbraco.Cms.Core.Security.MemberPasswordHasher
  16 member new(_,_)
  now new(LegacyPasswordSecurity,IJsonSerializer,IOptions<LegacyPasswordMigrationSettings>,ILogger<MemberPasswordHasher>)
Umbraco.Cms.Core.Security.MemberUserStore
  is Umbraco.Cms.Core.Security.IMemberUserStore Umbraco.Cms.Core.Security.UmbracoUserStore
  15 member new(_,_,_,_,IPublishedSnapshotAccessor,_,_) new(_,_,_,_,_) new(_,_,_,_,_,_)
Umbraco.Cms.Core.Security.UmbracoIdentityUser
  17 name LastLoginDateUtc LastPasswordChangeDateUtc
Umbraco.Cms.Core.Security.UmbracoUserStore
  14 name TryUserIdToInt(*)
  14 needs ResolveEntityIdFromIdentityId(string)
  16 name UserIdToInt(*)>TryConvertIdentityIdToInt
Umbraco.Cms.Core.Serialization.IConfigurationEditorJsonSerializer
  is Umbraco.Cms.Core.Serialization.IJsonSerializer
  14 needs TryDeserialize(object,T)
Umbraco.Cms.Core.Serialization.IJsonSerializer
  14 name DeserializeSubset(*)
  14 needs TryDeserialize(object,T)
Umbraco.Cms.Core.Services.ContentTypeServiceBase
  is Umbraco.Cms.Core.Services.IContentTypeBaseService
  16 member new(_,_,_,_,_,_,_,_)
Umbraco.Cms.Core.Services.ExternalLoginService
  is Umbraco.Cms.Core.Services.IExternalLoginWithKeyService
  11 member DeleteUserLogins(int) GetExternalLoginTokens(int) GetExternalLogins(int) Save(int,_)
  17 member new(_,_,_,_)
  now DeleteUserLogins(Guid) GetExternalLoginTokens(Guid) GetExternalLogins(Guid)
  now Save(Guid,IEnumerable<IExternalLogin>) Save(Guid,IEnumerable<IExternalLoginToken>)
  now new(ICoreScopeProvider,ILoggerFactory,IEventMessagesFactory,IExternalLoginWithKeyRepository,IUserRepository)
Umbraco.Cms.Core.Services.ICacheInstructionService
  17 member ProcessInstructions(_,_,_,_,_,_)
  now ProcessInstructions(CacheRefresherCollection,CancellationToken,string,int)
Umbraco.Cms.Core.Services.IContentService
  14 member SetPermission(_,char,_)
  16 member SaveAndPublish(_)>Publish SaveAndPublish(_,string)>Publish SaveAndPublish(_,string,_)>Publish
  16 name AttemptMove(*) SaveAndPublishBranch(*)>PublishBranch
  16-17 member SaveAndPublish(*)
  18 member SaveBlueprint(_) SaveBlueprint(_,int)
  18 name CreateContentFromBlueprint(*)>IContentBlueprintEditingService.GetScaffoldedAsync
  now SaveBlueprint(IContent,IContent,int) SetPermission(IContent,string,IEnumerable<int>)
  gives Copy:IContent Create:IContent CreateAndSave:IContent CreateContent:IContent
  gives CreateContentFromBlueprint:IContent GetAncestors:IContent[] GetBlueprintById:IContent
  gives GetBlueprintsForContentTypes:IContent[] GetById:IContent GetByIds:IContent[] GetByLevel:IContent[]
  gives GetContentForExpiration:IContent[] GetContentForRelease:IContent[] GetPagedChildren:IContent[]
  gives GetPagedContentInRecycleBin:IContent[] GetPagedDescendants:IContent[] GetPagedOfType:IContent[]
  gives GetPagedOfTypes:IContent[] GetParent:IContent GetRootContent:IContent[] GetVersion:IContent
  gives GetVersions:IContent[] GetVersionsSlim:IContent[]
Umbraco.Cms.Core.Services.IContentTypeBaseService
  15 member GetAll(_) GetAll(_,_)
  18 member Copy(*)>CopyAsync Move(*)>MoveAsync Save(*)
  now GetAll()
  gives Get:IContentTypeComposition
Umbraco.Cms.Core.Services.IContentTypeBaseServiceProvider
  gives For:IContentTypeBaseService GetContentTypeOf:IContentTypeComposition
Umbraco.Cms.Core.Services.IContentTypeService
  is Umbraco.Cms.Core.Services.IContentTypeBaseService
  gives GetAll:IContentType[] GetAllElementTypes:IContentType[] GetChildren:IContentType[]
  gives GetComposedOf:IContentType[] GetDescendants:IContentType[]
Umbraco.Cms.Core.Services.IContentVersionService
  16 member SetPreventCleanup(*)>SetPreventCleanupAsync
  16 name GetPagedContentVersions(*)>GetPagedContentVersionsAsync
Umbraco.Cms.Core.Services.ICultureImpactFactory
  18 needs Create(string,bool,IContentBase)
  gives Create:CultureImpact ImpactAll:CultureImpact ImpactExplicit:CultureImpact ImpactInvariant:CultureImpact
Umbraco.Cms.Core.Services.IDataTypeService
  16 member GetReferences(*)
  17 name GetListViewReferences(*)>GetPagedRelationsAsync
  18 member Copy(*)>CopyAsync CreateContainer(*)>IDataTypeContainerService Delete(*)>DeleteAsync
  18 member DeleteContainer(*)>IDataTypeContainerService GetAll(*)>GetAllAsync
  18 member GetContainer(*)>IDataTypeContainerService GetContainers(*)>IDataTypeContainerService
  18 member GetDataType(*)>GetAsync Move(*)>MoveAsync RenameContainer(*)>IDataTypeContainerService
  18 member Save(*)>CreateAsync|UpdateAsync SaveContainer(*)>IDataTypeContainerService
  18 name GetByEditorAlias(*)>GetByEditorAliasAsync
  gives GetAll:IDataType[] GetByEditorAlias:IDataType[] GetDataType:IDataType
Umbraco.Cms.Core.Services.IDataTypeUsageService
  16 name HasSavedValues(*)>HasSavedValuesAsync
Umbraco.Cms.Core.Services.IDictionaryService
  18 name CalculatePath(*)>CalculatePathAsync
Umbraco.Cms.Core.Services.IDomainService
  18 member Delete(*)>UpdateDomainsAsync GetAll(*)>GetAllAsync GetAssignedDomains(*)>GetAssignedDomainsAsync
  18 member Save(*)>UpdateDomainsAsync Sort(*)>UpdateDomainsAsync
Umbraco.Cms.Core.Services.IEntityService
  gives Get:IEntitySlim GetAll:IEntitySlim[] GetChildren:IEntitySlim[] GetDescendants:IEntitySlim[]
  gives GetPagedChildren:IEntitySlim[] GetPagedDescendants:IEntitySlim[] GetPagedTrashedChildren:IEntitySlim[]
  gives GetParent:IEntitySlim GetRootEntities:IEntitySlim[]
Umbraco.Cms.Core.Services.IEntityXmlSerializer
  14 member Serialize(IMacro) Serialize(IMacro[])
Umbraco.Cms.Core.Services.IExternalLoginWithKeyService
  14 member DeleteUserLoginsForRemovedProviders(*)
Umbraco.Cms.Core.Services.IFileService
  gives GetPartialView:IPartialView GetPartialViewMacro:IPartialView GetPartialViews:IPartialView[]
Umbraco.Cms.Core.Services.ILocalizationService
  gives CreateDictionaryItemWithIdentity:IDictionaryItem GetDictionaryItemById:IDictionaryItem
  gives GetDictionaryItemByKey:IDictionaryItem GetDictionaryItemChildren:IDictionaryItem[]
  gives GetDictionaryItemDescendants:IDictionaryItem[] GetDictionaryItemsByIds:IDictionaryItem[]
  gives GetDictionaryItemsByKeys:IDictionaryItem[] GetRootDictionaryItems:IDictionaryItem[]
Umbraco.Cms.Core.Services.IMediaTypeService
  is Umbraco.Cms.Core.Services.IContentTypeBaseService
  gives GetAll:IMediaType[] GetChildren:IMediaType[] GetComposedOf:IMediaType[] GetDescendants:IMediaType[]
Umbraco.Cms.Core.Services.IMemberGroupService
  18 member Delete(*)>DeleteAsync GetAll(*)>GetAllAsync GetById(*) GetByIds(*)>GetByIdsAsync
  18 member Save(*)>CreateAsync|UpdateAsync
  gives GetAll:IMemberGroup[] GetById:IMemberGroup GetByIds:IMemberGroup[] GetByName:IMemberGroup
Umbraco.Cms.Core.Services.IMemberService
  11 member SetLastLogin(*)
  17 member GetAll(long,_,_,_,_) GetAll(long,_,_,_,_,_) GetAll(long,_,_,_,_,_,_)
  18 member GetByKey(*)>GetById
  18 name GetMembersByPropertyValue(*)
  gives CreateMember:IMember CreateMemberWithIdentity:IMember CreateWithIdentity:IMember FindByEmail:IMember[]
  gives FindByUsername:IMember[] FindMembersByDisplayName:IMember[] FindMembersInRole:IMember[] GetAll:IMember[]
  gives GetAllMembers:IMember[] GetByEmail:IMember GetById:IMember GetByKey:IMember GetByProviderKey:IMember
  gives GetByUsername:IMember GetMembersByEmail:IMember[] GetMembersByGroup:IMember[]
  gives GetMembersByMemberType:IMember[] GetMembersByPropertyValue:IMember[] GetMembersInRole:IMember[]
Umbraco.Cms.Core.Services.IMemberTypeService
  is Umbraco.Cms.Core.Services.IContentTypeBaseService
  gives GetAll:IMemberType[] GetChildren:IMemberType[] GetComposedOf:IMemberType[] GetDescendants:IMemberType[]
Umbraco.Cms.Core.Services.IMembershipMemberService
  11 member SetLastLogin(*)
  14 member Save(_,_)
  now Save(IEnumerable<T>) Save(T)
  gives CreateMemberWithIdentity:IMember CreateWithIdentity:IMember FindByEmail:IMember[]
  gives FindByUsername:IMember[] FindMembersInRole:IMember[] GetAll:IMember[] GetByEmail:IMember
  gives GetByProviderKey:IMember GetByUsername:IMember GetMembersInRole:IMember[]
Umbraco.Cms.Core.Services.IMembershipUserService
  is Umbraco.Cms.Core.Services.IMembershipMemberService
  gives CreateUserWithIdentity:IUser CreateWithIdentity:IUser FindByEmail:IUser[] FindByUsername:IUser[]
  gives GetAll:IUser[] GetByEmail:IUser GetByProviderKey:IUser GetByUsername:IUser
Umbraco.Cms.Core.Services.IMetricsConsentService
  16 member SetConsentLevel(*)>SetConsentLevelAsync
Umbraco.Cms.Core.Services.INotificationService
  17 name CreateNotification(*)
Umbraco.Cms.Core.Services.IPackagingService
  16 name DeleteCreatedPackage(*)>DeleteCreatedPackageAsync GetAllCreatedPackages(*)>GetCreatedPackagesAsync
  16 name GetAllInstalledPackages(*)>GetAllInstalledPackagesAsync
  16 name SaveCreatedPackage(*)>CreateCreatedPackageAsync|UpdateCreatedPackageAsync
  gives GetAllCreatedPackages:PackageDefinition[] GetCompiledPackageInfo:CompiledPackage
  gives GetCreatedPackageById:PackageDefinition
Umbraco.Cms.Core.Services.IPropertyTypeUsageService
  16 name HasSavedPropertyValues(*)>HasSavedPropertyValuesAsync
Umbraco.Cms.Core.Services.IPropertyValidationService
  16 member IsPropertyValid(_) IsPropertyValid(_,_,_) IsPropertyValid(_,string) ValidatePropertyValue(_,_)
  16 member ValidatePropertyValue(_,_,_,_,_,_,_)
  now IsPropertyValid(IProperty,PropertyValidationContext)
  now ValidatePropertyValue(IDataEditor,IDataType,object,bool,string,string,string,PropertyValidationContext)
  now ValidatePropertyValue(IPropertyType,object,PropertyValidationContext)
Umbraco.Cms.Core.Services.IRelationService
  17 member IsRelated(_)
  now IsRelated(int,RelationDirectionFilter,int[],int[])
Umbraco.Cms.Core.Services.ITrackedReferencesService
  16 member GetPagedDescendantsInReferences(*)>GetPagedDescendantsInReferencesAsync
  16 member GetPagedItemsWithRelations(*)>GetPagedItemsWithRelationsAsync
  16 member GetPagedRelationsForItem(*)>GetPagedRelationsForItemAsync
Umbraco.Cms.Core.Services.ITwoFactorLoginService
  16 member GetSetupInfoAsync(*) ValidateAndSaveAsync(*)
  16 name DisableWithCodeAsync(*)
Umbraco.Cms.Core.Services.IUserDataService
  14 member GetUserData(*)
Umbraco.Cms.Core.Services.IUserService
  11 member SetLastLogin(*)
  14 member AssignUserGroupPermission(_,char) AssignUserGroupPermission(_,char,_)
  14 member AssignUserGroupPermission(_,char,_,_) InvalidateSessionsForRemovedProviders(*)
  14 member ReplaceUserGroupPermissions(_,char[]) ReplaceUserGroupPermissions(_,char[],_)
  14 member ReplaceUserGroupPermissions(_,char[],_,_)
  14 name GetNextApprovedUsers(*) GetNextUsers(*)
  16 member GetByKey(*) Save(_,_)>IUserGroupService.CreateAsync|IUserGroupService.UpdateAsync
  16 name DeleteUserGroup(*)>IUserGroupService.DeleteAsync GetAllUserGroups(*)>IUserGroupService.GetAsync
  16 name GetUserGroupByAlias(*)>IUserGroupService.GetAsync GetUserGroupById(*)>IUserGroupService.GetAsync
  16 name GetUserGroupsByAlias(*)>IUserGroupService.GetAsync
  now AssignUserGroupPermission(int,string,int[]) ReplaceUserGroupPermissions(int,ISet<string>,int[])
  gives CreateMemberWithIdentity:IMember CreateUserWithIdentity:IUser CreateWithIdentity:IUser
  gives FindByEmail:IUser[] FindByUsername:IUser[] GetAll:IUser[] GetAllInGroup:IUser[] GetAllNotInGroup:IUser[]
  gives GetByEmail:IUser GetByKey:IUser GetByProviderKey:IUser GetByUsername:IUser GetNextApprovedUsers:IUser[]
  gives GetNextUsers:IUser[] GetUserById:IUser GetUsersById:IUser[]
Umbraco.Cms.Core.Services.LocalizedTextServiceFileSources
  14 member new(_,_,_,_)
Umbraco.Cms.Core.Services.LocalizedTextServiceSupplementaryFileSource
  14 member File>FileInfo new(FileInfo,_)
  now new(IFileInfo,bool)
Umbraco.Cms.Core.Services.ProcessInstructionsResult
  18 name AsCompletedAndPruned(*) InstructionsWerePruned
Umbraco.Cms.Core.Services.ServiceContext
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 member new(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 name MacroService
  18 member CreatePartial(_,_,_,_,_,IFileService) CreatePartial(_,_,_,_,_,IFileService,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_) CreatePartial(_,_,_,_,_,IFileService,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_) CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_) CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_)
  18 member CreatePartial(_,_,_,_,_,IFileService,_,_,_,_,_,_,_,_,_,_,_,_,_)
  18 name FileService LocalizationService
  gives ContentService:IContentService ContentTypeService:IContentTypeService CreatePartial:ServiceContext
  gives DataTypeService:IDataTypeService DomainService:IDomainService EntityService:IEntityService
  gives ExternalLoginService:IExternalLoginWithKeyService FileService:IFileService
  gives LocalizationService:ILocalizationService MediaTypeService:IMediaTypeService
  gives MemberGroupService:IMemberGroupService MemberService:IMemberService MemberTypeService:IMemberTypeService
  gives PackagingService:IPackagingService RelationService:IRelationService UserService:IUserService
Umbraco.Cms.Core.Snippets.PartialViewSnippetCollection
  14 name GetContentFromName(*)
Umbraco.Cms.Core.Templates.HtmlLocalLinkParser
  14 member EnsureInternalLinks(_,_,_)
  15 member new(_,_)
  18 member EnsureInternalLinks(_,bool)
  now EnsureInternalLinks(string) EnsureInternalLinks(string,UrlMode) new(IPublishedUrlProvider)
Umbraco.Cms.Core.Templates.IUmbracoComponentRenderer
  14 name RenderMacroAsync(*) RenderMacroForContent(*)
Umbraco.Cms.Core.Templates.UmbracoComponentRenderer
  is Umbraco.Cms.Core.Templates.IUmbracoComponentRenderer
  14 member new(_,_,_)
  now new(ITemplateRenderer)
Umbraco.Cms.Core.UmbracoContextReference
  gives UmbracoContext:IUmbracoContext
Umbraco.Cms.Core.Web.ICookieManager
  17 member SetCookieValue(_,_)
  17 needs SetCookieValue(string,string,bool,bool,string)
  now SetCookieValue(string,string,bool,bool,string)
Umbraco.Cms.Core.Web.IUmbracoContext
  15 name ForcedPreview(*) PublishedSnapshot
  18 needs Elements
  gives Content:IPublishedContentCache Media:IPublishedMediaCache PublishedRequest:IPublishedRequest
  gives PublishedSnapshot:IPublishedSnapshot
Umbraco.Cms.Core.Web.IUmbracoContextAccessor
  gives GetRequiredUmbracoContext:IUmbracoContext
Umbraco.Cms.Core.Web.IUmbracoContextFactory
  gives EnsureUmbracoContext:UmbracoContextReference
Umbraco.Cms.Core.Web.Mvc.PluginControllerMetadata
  18 name IsBackOffice
Umbraco.Cms.Core.Webhooks.Events.AssignedMemberRolesWebhookEvent
  16 member new(_,_,_,_)
  now new(IWebhookFiringService,IWebhookService,IOptionsMonitor<WebhookSettings>,IServerRoleAccessor,IIdKeyMap)
Umbraco.Cms.Core.Webhooks.Events.AssignedUserGroupPermissionsWebhookEvent
  16 member new(_,_,_,_)
  now new(IWebhookFiringService,IWebhookService,IOptionsMonitor<WebhookSettings>,IServerRoleAccessor,IIdKeyMap)
Umbraco.Cms.Core.Webhooks.Events.ContentDeletedVersionsWebhookEvent
  16 member new(_,_,_,_)
  now new(IWebhookFiringService,IWebhookService,IOptionsMonitor<WebhookSettings>,IServerRoleAccessor,IIdKeyMap)
Umbraco.Cms.Core.Webhooks.Events.ContentEmptiedRecycleBinWebhookEvent
  15 member new(_,_,_,_,_,_)
  now new(IWebhookFiringService,IWebhookService,IOptionsMonitor<WebhookSettings>,IServerRoleAccessor,IApiContentBuilder)
Umbraco.Cms.Core.Webhooks.Events.ContentPublishedWebhookEvent
  15 member new(_,_,_,_,IPublishedSnapshotAccessor,_)
Umbraco.Cms.Core.Webhooks.Events.ContentRolledBackWebhookEvent
  15 member new(_,_,_,_,IPublishedSnapshotAccessor,_)
Umbraco.Cms.Core.Webhooks.Events.ContentSavedWebhookEvent
  15 member new(_,_,_,_,IPublishedSnapshotAccessor,_)
Umbraco.Cms.Core.Webhooks.Events.ContentSortedWebhookEvent
  15 member new(_,_,_,_,IPublishedSnapshotAccessor,_)
Umbraco.Cms.Core.Webhooks.Events.DataTypeDeletedWebhookEvent
  16 override ConvertNotificationToRequestPayload(DataTypeSavedNotification)
  now ConvertNotificationToRequestPayload(DataTypeDeletedNotification) ConvertNotificationToRequestPayload(T)
Umbraco.Cms.Core.Webhooks.Events.MediaSavedWebhookEvent
  15 member new(_,_,_,_,IPublishedSnapshotAccessor,_)
Umbraco.Cms.Core.Webhooks.Events.RemovedMemberRolesWebhookEvent
  16 member new(_,_,_,_)
  now new(IWebhookFiringService,IWebhookService,IOptionsMonitor<WebhookSettings>,IServerRoleAccessor,IIdKeyMap)
Umbraco.Cms.Core.Webhooks.Events.ScriptSavedWebhookEvent
  16 override ConvertNotificationToRequestPayload(ScriptDeletedNotification)
  now ConvertNotificationToRequestPayload(ScriptSavedNotification) ConvertNotificationToRequestPayload(T)
Umbraco.Cms.Core.Xml.XmlNodeListFactory
  14 name CreateNodeList(*)
Umbraco.Cms.Infrastructure.DependencyInjection.UmbracoBuilderExtensions
  14 name AddLogViewer(*)
  18 name SetLogViewer(*)
Umbraco.Cms.Infrastructure.Examine.BackOfficeExamineSearcher
  is Umbraco.Cms.Infrastructure.Examine.IBackOfficeExamineSearcher
  17 member new(_,_,_,_,_,_,_,_)
  now new(IExamineManager,ILanguageService,IBackOfficeSecurityAccessor,IEntityService,IUmbracoTreeSearcherFields,AppCaches)
Umbraco.Cms.Infrastructure.Examine.BaseValueSetBuilder
  14 member AddPropertyValue(_,_,_,_) AddPropertyValue(_,_,_,_,_)
Umbraco.Cms.Infrastructure.Examine.ContentValueSetBuilder
  is Umbraco.Cms.Infrastructure.Examine.BaseValueSetBuilder
  14 member new(_,_,_,_,_,_) new(_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_)
  16 member new(_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.Examine.ContentValueSetValidator
  16 member new(_) new(_,_) new(_,_,_) new(_,int,_,_)
Umbraco.Cms.Infrastructure.Examine.DeliveryApiContentIndex
  16 member new(_,_,_,_,_)
Umbraco.Cms.Infrastructure.Examine.DependencyInjection.ConfigureIndexOptions
  14 member new(_,_)
  now new(IUmbracoIndexConfig,IOptions<IndexCreatorSettings>,IDeliveryApiContentIndexFieldDefinitionBuilder)
Umbraco.Cms.Infrastructure.Examine.IBackOfficeExamineSearcher
  17 member Search(_,_,_,_,_) Search(_,_,_,_,_,_) Search(_,_,_,_,_,string,_)
  17 needs Search(string,UmbracoEntityTypes,int,long,long,string[],bool,string,bool)
  now Search(string,UmbracoEntityTypes,int,long,long,string[],bool,string,bool)
Umbraco.Cms.Infrastructure.Examine.MediaValueSetBuilder
  is Umbraco.Cms.Infrastructure.Examine.BaseValueSetBuilder
  14 member new(_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.Examine.MemberValueSetBuilder
  is Umbraco.Cms.Infrastructure.Examine.BaseValueSetBuilder
  14 member new(_)
  now new(PropertyEditorCollection,IContentTypeService,IMemberTypeService)
Umbraco.Cms.Infrastructure.Examine.NoopBackOfficeExamineSearcher
  is Umbraco.Cms.Infrastructure.Examine.IBackOfficeExamineSearcher
Umbraco.Cms.Infrastructure.Examine.RebuildOnStartupHandler
  16 member new(_,ExamineIndexRebuilder,_) new(_,_,_,_)
  now new(ISyncBootStateAccessor,IIndexRebuilder,IRuntimeState)
Umbraco.Cms.Infrastructure.Examine.UmbracoContentIndex
  18 member new(_,_,_,_,_,ILocalizationService)
  now new(ILoggerFactory,string,IOptionsMonitor<LuceneDirectoryIndexOptions>,IHostingEnvironment,IRuntimeState,ILanguageService)
Umbraco.Cms.Infrastructure.HostedServices.RecurringHostedServiceBase
  11 member new(_,_)
  now new(ILogger,TimeSpan,TimeSpan,TimeProvider)
Umbraco.Cms.Infrastructure.Mail.EmailSender
  17 member new(_,_,_) new(_,_,_,_,_)
Umbraco.Cms.Infrastructure.Migrations.IMigrationContext
  14 needs Complete() IsCompleted
  16 name AddPostMigration(*)>RebuildCache
  gives Plan:MigrationPlan
Umbraco.Cms.Infrastructure.Migrations.MigrationExpressionBase
  gives Context:IMigrationContext
Umbraco.Cms.Infrastructure.Migrations.MigrationPlan
  12 member AddPostMigration(*)>RebuildCache PostMigrationTypes>RebuildCache
  12 override AddPostMigration()>RebuildCache
Umbraco.Cms.Infrastructure.Migrations.MigrationPlanExecutor
  is Umbraco.Cms.Core.Migrations.IMigrationPlanExecutor
  15 member new(_,_,_,_) new(_,_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.Migrations.NoopMigration
  16 member Migrate(*)>MigrateAsync Run(*)>RunAsync
  16 override Migrate()>MigrateAsync
Umbraco.Cms.Infrastructure.Migrations.UnscopedMigrationBase
  16 member Run(*)>RunAsync
  gives Context:IMigrationContext
Umbraco.Cms.Infrastructure.Migrations.Upgrade.Common.CreateKeysAndIndexes
  16 member Run(*)>RunAsync
  18 member Migrate(*)>MigrateAsync
  18 override Migrate()>MigrateAsync
Umbraco.Cms.Infrastructure.Migrations.Upgrade.Common.DeleteKeysAndIndexes
  16 member Run(*)>RunAsync
  18 member Migrate(*)>MigrateAsync
  18 override Migrate()>MigrateAsync
Umbraco.Cms.Infrastructure.Migrations.Upgrade.UmbracoPlan
  is Umbraco.Cms.Infrastructure.Migrations.MigrationPlan
Umbraco.Cms.Infrastructure.Migrations.Upgrade.Upgrader
  18 member Execute(*)>ExecuteAsync
Umbraco.Cms.Infrastructure.ModelsBuilder.AutoModelsNotificationHandler
  10 member new(_,IOptions,_,_,_)
  14 member new(_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.ModelsBuilder.ModelsGenerationError
  10 member new(IOptions,_)
  16 member new(_,IHostingEnvironment)
  now new(IOptionsMonitor<ModelsBuilderSettings>,IHostEnvironment)
Umbraco.Cms.Infrastructure.ModelsBuilder.OutOfDateModelsStatus
  10 member new(IOptions,_)
Umbraco.Cms.Infrastructure.ModelsBuilder.PublishedModelUtility
  15 member GetModelContentType(IPublishedSnapshotAccessor,_,_)
  now GetModelContentType(IPublishedContentTypeCache,PublishedItemType,string)
Umbraco.Cms.Infrastructure.Packaging.AutomaticPackageMigrationPlan
  is Umbraco.Cms.Core.Packaging.PackageMigrationPlan
Umbraco.Cms.Infrastructure.Packaging.PackageDataInstallation
  14 member new(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
  14 name ImportMacroPartialViews(*) ImportMacros(*)
  16 name ImportTemplate(*)>ImportTemplateAsync ImportTemplates(*)>ImportTemplatesAsync
  18 member new(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.Persistence.DatabaseProviderMetadataExtensions
  14 member CanForceCreateDatabase(_,string)
  now CanForceCreateDatabase(IEnumerable<IDatabaseProviderMetadata>,IUmbracoDatabaseFactory)
Umbraco.Cms.Infrastructure.Persistence.DbProviderFactoryCreator
  16 member new(_,_,_,_,_)
Umbraco.Cms.Infrastructure.Persistence.IUmbracoDatabaseFactory
  16 member Configure(_,_)
  now Configure(ConnectionStrings)
Umbraco.Cms.Infrastructure.Persistence.UmbracoDatabaseFactory
  10 member Configure(_,_)
  now Configure(ConnectionStrings)
Umbraco.Cms.Infrastructure.PublishedContentQuery
  is Umbraco.Cms.Core.IPublishedContentQuery
  15 member new(_,_,_)
Umbraco.Cms.Infrastructure.Search.ContentTypeIndexingNotificationHandler
  18 member new(_,_,_,_,_)
Umbraco.Cms.Infrastructure.Search.UmbracoTreeSearcherFields
  18 member new(ILocalizationService)
  now new(ILanguageService)
Umbraco.Cms.Infrastructure.Serialization.JsonObjectConverter
  14 sealed
Umbraco.Cms.Infrastructure.Suspendable.ExamineEvents
  15 member ResumeIndexers(ExamineIndexRebuilder)
  now ResumeIndexers(IIndexRebuilder)
Umbraco.Cms.Infrastructure.Sync.BatchedDatabaseServerMessenger
  is Umbraco.Cms.Infrastructure.Sync.DatabaseServerMessenger
  18 member new(_,_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.Sync.DatabaseServerMessenger
  is Umbraco.Cms.Infrastructure.Sync.ServerMessengerBase
  18 member new(_,_,IServerRoleAccessor,_,_,_,_,_,_,_,_)
Umbraco.Cms.Infrastructure.Sync.ServerMessengerBase
  14 name PerformRefresh(*)
  16 member new(_)
  now new(bool,IJsonSerializer)
Umbraco.Cms.Infrastructure.Sync.SyncBootStateAccessor
  18 member new(_,LastSyncedFileManager,_,_)
  now new(ILogger<SyncBootStateAccessor>,IOptionsMonitor<GlobalSettings>,ICacheInstructionService,ILastSyncedManager)
Umbraco.Cms.Web.Common.ApplicationBuilder.IUmbracoEndpointBuilderContext
  14 name UseInstallerEndpoints(*) UseUmbracoRuntimeMinificationEndpoints(*)
Umbraco.Cms.Web.Common.ApplicationBuilder.IUmbracoPipelineFilter
  18 needs OnPostMapEndpoints(IEndpointRouteBuilder) OnPostRouting(IApplicationBuilder)
  18 needs OnPreMapEndpoints(IEndpointRouteBuilder) OnPreRouting(IApplicationBuilder)
Umbraco.Cms.Web.Common.AspNetCore.AspNetCoreBackOfficeInfo
  17 member new(_,_)
  now new(IHostingEnvironment)
Umbraco.Cms.Web.Common.AspNetCore.AspNetCoreCookieManager
  14 member SetCookieValue(_,_)
  now SetCookieValue(string,string,bool,bool,string)
Umbraco.Cms.Web.Common.AspNetCore.AspNetCoreHostingEnvironment
  14 member IISVersion new(IServiceProvider,_,_,_)
  now new(IOptionsMonitor<HostingSettings>,IOptionsMonitor<WebRoutingSettings>,IWebHostEnvironment)
  now new(IOptionsMonitor<HostingSettings>,IOptionsMonitor<WebRoutingSettings>,IWebHostEnvironment,IApplicationDiscriminator)
Umbraco.Cms.Web.Common.AspNetCore.AspNetCoreRequestAccessor
  14 member Handle(*)
Umbraco.Cms.Web.Common.Authorization.AuthorizationPolicies
  14 name AdminUserEditsRequireAdmin BackOfficeAccessWithoutApproval ContentPermissionAdministrationById
  14 name ContentPermissionBrowseById ContentPermissionCreateBlueprintFromId ContentPermissionDeleteById
  14 name ContentPermissionEmptyRecycleBin ContentPermissionProtectById ContentPermissionPublishById
  14 name ContentPermissionRollbackById MediaPermissionPathById SectionAccessForDataTypeReading
  14 name SectionAccessForTinyMce TreeAccessAnyContentOrTypes TreeAccessAnySchemaTypes TreeAccessLogs
  14 name TreeAccessMacros TreeAccessPackages TreeAccessPartialViewMacros TreeAccessUsers
Umbraco.Cms.Web.Common.Authorization.FeatureAuthorizeHandler
  14 member new(_)
  now new(UmbracoFeatures,IRuntimeState)
Umbraco.Cms.Web.Common.Controllers.IVirtualPageController
  gives FindContent:IPublishedContent
Umbraco.Cms.Web.Common.Controllers.PluginController
  gives DatabaseFactory:IUmbracoDatabaseFactory Services:ServiceContext UmbracoContext:IUmbracoContext
  gives UmbracoContextAccessor:IUmbracoContextAccessor
Umbraco.Cms.Web.Common.Controllers.RenderController
  is Umbraco.Cms.Web.Common.Controllers.UmbracoPageController
  gives UmbracoContext:IUmbracoContext
Umbraco.Cms.Web.Common.Controllers.UmbracoPageController
  18 name EnsurePhsyicalViewExists(*)>EnsurePhysicalViewExists
  gives CurrentPage:IPublishedContent
Umbraco.Cms.Web.Common.Middleware.BasicAuthenticationMiddleware
  14 member new(_,_)
  17 member new(_,_,IOptionsMonitor,_)
  now new(IRuntimeState,IBasicAuthService,IHostingEnvironment,IPreviewService)
Umbraco.Cms.Web.Common.Middleware.BootFailedMiddleware
  14 member new(_,_)
  now new(IRuntimeState,IHostingEnvironment,IWebHostEnvironment)
Umbraco.Cms.Web.Common.Middleware.PreviewAuthenticationMiddleware
  14 member new(_)
  now new(ILogger<PreviewAuthenticationMiddleware>,IPreviewTokenGenerator,IPreviewService)
Umbraco.Cms.Web.Common.Mvc.UmbracoMvcConfigureOptions
  17 member new(_)
  now new()
Umbraco.Cms.Web.Common.Profiler.WebProfiler
  14 member IsEnabled new()
  now new(IHttpContextAccessor)
Umbraco.Cms.Web.Common.Routing.IUmbracoVirtualPageRoute
  gives CreatePublishedRequest:IPublishedRequest FindContent:IPublishedContent
Umbraco.Cms.Web.Common.Routing.UmbracoVirtualPageRoute
  is Umbraco.Cms.Web.Common.Routing.IUmbracoVirtualPageRoute
  17 member new(_,_,_,_)
  now new(EndpointDataSource,LinkParser,UriUtility,IPublishedRouter,IUmbracoContextAccessor)
Umbraco.Cms.Web.Common.Security.BackOfficeUserManager
  14 member new(_,_,_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Web.Common.Security.MemberSecurityStampValidator
  14 member new(_,_,_,_)
  now new(IOptions<MemberSecurityStampValidatorOptions>,MemberSignInManager,ILoggerFactory)
Umbraco.Cms.Web.Common.Security.MemberSignInManager
  14 member new(_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_)
  16 member new(_,_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Web.Common.Security.UmbracoSignInManager
  14 member new(_,_,_,_,_,_,_)
  16 member new(_,_,_,_,_,_,_,_)
Umbraco.Cms.Web.Common.UmbracoContext.UmbracoContext
  is Umbraco.Cms.Core.Web.IUmbracoContext
Umbraco.Cms.Web.Common.UmbracoContext.UmbracoContextFactory
  is Umbraco.Cms.Core.Web.IUmbracoContextFactory
  15 member new(_,_,_,_,_,_,_)
Umbraco.Cms.Web.Common.UmbracoHelper
  14 member GetDictionaryValue(_,string)>GetDictionaryValueOrDefault
  14 name ContentAtXPath(*) ContentSingleAtXPath(*) RenderMacroAsync(*)
  17 member ContentAtRoot(_)
  now ContentAtRoot()
  gives AssignedContentItem:IPublishedContent ContentAtRoot:IPublishedContent[]
  gives ContentAtXPath:IPublishedContent[] ContentSingleAtXPath:IPublishedContent MediaAtRoot:IPublishedContent[]
Umbraco.Cms.Web.Common.Views.UmbracoViewPage
  gives Umbraco:UmbracoHelper UmbracoContext:IUmbracoContext
Umbraco.Cms.Web.Website.Controllers.RenderNoContentController
  16 member new(IUmbracoContextAccessor,_,_)
  now new(IHostingEnvironment,IOptionsSnapshot<GlobalSettings>,IDocumentUrlService)
Umbraco.Cms.Web.Website.Controllers.SurfaceController
  is Umbraco.Cms.Web.Common.Controllers.PluginController
  gives CurrentPage:IPublishedContent
Umbraco.Cms.Web.Website.Controllers.UmbExternalLoginController
  is Umbraco.Cms.Web.Website.Controllers.SurfaceController
  10 member new(_,_,_,_,_,_,_,IMemberSignInManagerExternalLogins,_,_,_)
Umbraco.Cms.Web.Website.Controllers.UmbLoginController
  is Umbraco.Cms.Web.Website.Controllers.SurfaceController
  11 member new(_,_,_,_,_,_,_)
  17 member new(_,_,_,_,_,_,_,_,_)
Umbraco.Cms.Web.Website.Controllers.UmbLoginStatusController
  is Umbraco.Cms.Web.Website.Controllers.SurfaceController
Umbraco.Cms.Web.Website.Controllers.UmbProfileController
  is Umbraco.Cms.Web.Website.Controllers.SurfaceController
Umbraco.Cms.Web.Website.Controllers.UmbRegisterController
  is Umbraco.Cms.Web.Website.Controllers.SurfaceController
Umbraco.Cms.Web.Website.Controllers.UmbTwoFactorLoginController
  is Umbraco.Cms.Web.Website.Controllers.SurfaceController
  10 member new(_,_,_,_,_,_,_,IMemberSignInManagerExternalLogins,_,_)
Umbraco.Cms.Web.Website.Models.MemberModelBuilderBase
  gives MemberTypeService:IMemberTypeService
Umbraco.Cms.Web.Website.Routing.FrontEndRoutes
  16 member new(_,_,_,_,_)
  now new(IRuntimeState,SurfaceControllerTypeCollection)
Umbraco.Cms.Web.Website.Routing.UmbracoRouteValueTransformer
  14 member new(_,_,_,IOptions,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_) new(_,_,_,_,_,_,_,_,_,_)
  18 member new(_,_,_,_,_,_,_,_,_,_,_)
Umbraco.Extensions.AppCacheExtensions
  14 member GetCacheItem(_,_,_,_,_,_)>GetCacheItemAsync InsertCacheItem(_,_,_,_,_,_)>InsertCacheItemAsync
Umbraco.Extensions.AssemblyExtensions
  17 member GetAssemblyFile(*)
Umbraco.Extensions.ClaimsIdentityExtensions
  14 member AddRequiredClaims(_,_,_,_,_,_,_,_,_,_)
  18 name GetAllowedApplications(*)>IUser.AllowedSections GetStartContentNodes(*)>UserExtensions
  18 name GetStartMediaNodes(*)>UserExtensions
Umbraco.Extensions.ContentExtensions
  10 member GetStatus(_) GetStatus(_,string)
  now GetStatus(IPublishableContentBase,ContentScheduleCollection,string)
Umbraco.Extensions.ContentRepositoryExtensions
  16 member PublishCulture(_,_)
  now PublishCulture(IPublishableContentBase,CultureImpact,DateTime,PropertyEditorCollection)
Umbraco.Extensions.DictionaryItemExtensions
  14 member GetDefaultValue(*) GetTranslatedValue(_,int)
  now GetTranslatedValue(IDictionaryItem,string)
Umbraco.Extensions.DistributedCacheExtensions
  14 member RefreshDataTypeCache(_,IDataType) RefreshDomainCache(_,IDomain) RefreshLanguageCache(_,ILanguage)
  14 member RefreshMemberCache(_) RefreshMemberCache(_,_,IMember) RefreshUserCache(_,int)
  14 member RemoveDataTypeCache(_,IDataType) RemoveDomainCache(_,IDomain) RemoveLanguageCache(_,ILanguage)
  14 member RemoveMemberCache(_) RemoveMemberCache(_,_,IMember) RemoveUserCache(_,int)
  14 name RefreshMacroCache(*) RemoveMacroCache(*)
  18 member RefreshMemberCache(_,_) RemoveMemberCache(_,_)
  now RefreshDataTypeCache(DistributedCache,IEnumerable<IDataType>)
  now RefreshDomainCache(DistributedCache,IEnumerable<IDomain>)
  now RefreshLanguageCache(DistributedCache,IEnumerable<ILanguage>)
  now RefreshMemberCache(DistributedCache,IEnumerable<IMember>,IDictionary<string,object>)
  now RefreshUserCache(DistributedCache,IEnumerable<IUser>)
  now RemoveDataTypeCache(DistributedCache,IEnumerable<IDataType>)
  now RemoveDomainCache(DistributedCache,IEnumerable<IDomain>)
  now RemoveLanguageCache(DistributedCache,IEnumerable<ILanguage>)
  now RemoveMemberCache(DistributedCache,IEnumerable<IMember>,IDictionary<string,object>)
  now RemoveUserCache(DistributedCache,IEnumerable<IUser>)
Umbraco.Extensions.EndpointRouteBuilderExtensions
  18 name MapUmbracoApiRoute(*)
Umbraco.Extensions.EnumerableExtensions
  10 member DistinctBy(*)
Umbraco.Extensions.ExamineExtensions
  15 member ToPublishedSearchResults(_,IPublishedSnapshot)
  now ToPublishedSearchResults(IEnumerable<ISearchResult>,ICacheManager)
  now ToPublishedSearchResults(IEnumerable<ISearchResult>,IPublishedCache)
Umbraco.Extensions.FriendlyImageCropperTemplateExtensions
  11 member GetLocalCropUrl(*)>GetCropUrl
Umbraco.Extensions.FriendlyPublishedContentExtensions
  17 name ChildrenAsTable(*)
Umbraco.Extensions.LinkGeneratorExtensions
  14 name GetBackOfficeUrl(*) GetUmbracoBackOfficeUrl(*)
  18 name GetUmbracoApiService(*) GetUmbracoApiServiceBaseUrl(*)
Umbraco.Extensions.LoggerConfigExtensions
  18 member MinimalConfiguration(_,IHostingEnvironment,_,_) MinimalConfiguration(_,_,_,_,_)
  18 member OutputDefaultJsonFile(_,IHostingEnvironment,_) OutputDefaultJsonFile(_,IHostingEnvironment,_,_)
  18 member OutputDefaultJsonFile(_,IHostingEnvironment,_,_,_) OutputDefaultTextFile(_,IHostingEnvironment,_)
  18 member OutputDefaultTextFile(_,_)
  now MinimalConfiguration(LoggerConfiguration,IHostEnvironment,ILoggingConfiguration,UmbracoFileConfiguration)
  now OutputDefaultJsonFile(LoggerConfiguration,IHostEnvironment,LoggingSettings,LogEventLevel,int)
  now OutputDefaultTextFile(LoggerConfiguration,IHostEnvironment,LoggingSettings,LogEventLevel)
Umbraco.Extensions.ModelsBuilderConfigExtensions
  16 member ModelsDirectoryAbsolute(_,IHostingEnvironment)
  now ModelsDirectoryAbsolute(ModelsBuilderSettings,IHostEnvironment)
Umbraco.Extensions.NPocoDatabaseExtensions
  11 member ConfigureNPocoBulkExtensions(*)
Umbraco.Extensions.ObjectExtensions
  17 member AsGuid(*) SafeCast(*) ToDictionary(*)
  17 name DisposeIfDisposable(*)
Umbraco.Extensions.PublishedContentExtensions
  15 member Ancestor(_) AncestorsOrSelf(_) Parent(_) Root(_) Siblings(_,IPublishedSnapshot,_)
  15 member Siblings(_,IPublishedSnapshot,_,_) SiblingsAndSelf(_,IPublishedSnapshot,_)
  15 member SiblingsAndSelf(_,IPublishedSnapshot,_,_) SiblingsAndSelfOfType(_,IPublishedSnapshot,_,_)
  15 member SiblingsAndSelfOfType(_,IPublishedSnapshot,_,_,_) SiblingsOfType(_,IPublishedSnapshot,_,_)
  15 member SiblingsOfType(_,IPublishedSnapshot,_,_,_)
  17 member Children(_,_) ChildrenOfType(_,_,_) Descendant(_,_) DescendantOfType(_,_,_) DescendantOrSelf(_,_)
  17 member DescendantOrSelfOfType(_,_,_) Descendants(_,_) DescendantsOfType(_,_,_) DescendantsOrSelf(_,_)
  17 member DescendantsOrSelfOfType(_,_,_) FirstChild(_,_) FirstChildOfType(_,_,_) GetCultureFromDomains(_,_,_)
  17 member GetCultureFromDomains(_,_,_,_)
  17 name ChildrenAsTable(*)
  18 member GetTemplateAlias(_,IFileService) IsAllowedTemplate(_,IFileService,_,_,_,_)
  18 member UrlSegment(*)>GetUrlSegment|IDocumentUrlService
  now Children(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,Func<IPublishedContent,bool>,string)
  now Children(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string)
  now ChildrenOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now Descendant(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,int,string)
  now Descendant(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string)
  now DescendantOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantOrSelf(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,int,string)
  now DescendantOrSelf(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string)
  now DescendantOrSelfOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now Descendants(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,int,string)
  now Descendants(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string)
  now DescendantsOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOrSelfOfType(IEnumerable<IPublishedContent>,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now DescendantsOrSelfOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now FirstChildOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now GetTemplateAlias(IPublishedContent,ITemplateService)
  now Parent(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService)
  now Root(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService)
  now Siblings(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string)
  now SiblingsAndSelf(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string)
  now SiblingsAndSelfOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
  now SiblingsOfType(IPublishedContent,INavigationQueryService,IPublishedStatusFilteringService,string,string)
Umbraco.Extensions.ServiceCollectionExtensions
  16 member AddLogger(_,_,_,_) AddTypeLoader(_,_,_,_,_,_,_)
  now AddLogger(IServiceCollection,IHostEnvironment,IConfiguration)
  now AddTypeLoader(IServiceCollection,Assembly,ILoggerFactory,IConfiguration)
Umbraco.Extensions.TypeExtensions
  18 name IsRenderingModel(*)
Umbraco.Extensions.TypeLoaderExtensions
  18 name GetUmbracoApiControllers(*)
Umbraco.Extensions.UdiGetterExtensions
  14 member GetUdi(IMacro)
Umbraco.Extensions.UmbracoApplicationBuilderExtensions
  14 name UseInstallerEndpoints(*) UseUmbracoRuntimeMinificationEndpoints(*)
Umbraco.Extensions.UmbracoBuilderExtensions
  11 member AddUmbracoImageSharp(*)
  14 member AddBackOfficeAuthentication(*) Trees(*)
  14 name AddBackOfficeAuthorizationPolicies(*) AddControllersWithAmbiguousConstructors(*) AddHostedServices(*)
  14 name AddPreviewSupport(*) AddRuntimeMinifier(*) AddUnattendedInstallInstallCreateUser(*)
  15 name AddNuCache(*)
  16 name AddWebServer(*)
  17 name AddRecurringBackgroundJobs(*)
Umbraco.Extensions.UmbracoEFCoreServiceCollectionExtensions
  15 name AddUmbracoEFCoreContext(*)>AddUmbracoDbContext
  18 name AddUmbracoDbContext(_,lambda1) AddUmbracoDbContext(_,lambda2)
  now AddUmbracoDbContext(IServiceCollection,Action<DbContextOptionsBuilder,string,string,IServiceProvider>,bool)
  now AddUmbracoDbContext(IServiceCollection,Action<IServiceProvider,DbContextOptionsBuilder,string,string>,bool)
Umbraco.Extensions.UrlHelperExtensions
  14 member GetCacheBustHash(_,_,_) GetUrlWithCacheBust(_,_,_,_,_,_,_)
  14 name GetBackOfficeUrl(*) GetUmbracoBackOfficeUrl(*)
  16 name GetUmbracoApiServiceBaseUrl(*)
  18 name GetUmbracoApiService(*)
  now GetCacheBustHash(IHostingEnvironment,IUmbracoVersion)
  now GetUrlWithCacheBust(IUrlHelper,string,string,RouteValueDictionary,IHostingEnvironment,IUmbracoVersion)
Umbraco.Extensions.UrlProviderExtensions
  17 member GetContentUrlsAsync(_,_,_,_,_,_,_,_,_,_)
Umbraco.Extensions.UserServiceExtensions
  16 member GetByKey(*)
Umbraco.Extensions.VariationContextAccessorExtensions
  18 member ContextualizeVariation(_,_,_,_) ContextualizeVariation(_,_,int,_,_)
  now ContextualizeVariation(IVariationContextAccessor,ContentVariation,int,string,string,string)
  now ContextualizeVariation(IVariationContextAccessor,ContentVariation,string,string,string)
Umbraco.Extensions.ViewDataExtensions
  16 name GetPasswordResetCode(*) SetPasswordResetCode(*)
Umbraco.Extensions.XmlExtensions
  14 member SelectNodes(*) SelectSingleNode(*)
`;
