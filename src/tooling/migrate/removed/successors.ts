/**
 * What takes the place of the APIs that plugins commonly use. Each pattern is tried on the full name of a namespace,
 * a type or a member, with `new` for a constructor, and the first that fits counts. The rest have a successor in `data/`.
 */
export const SUCCESSORS: readonly (readonly [pattern: RegExp, advice: string])[] = [
  [
    /^Umbraco\.(Core|Web)$/,
    "This is Umbraco 8's API, for .NET Framework. Port the project to .NET and the Umbraco.Cms namespaces first.",
  ],

  // The old backoffice
  [
    /Search(ableTree|ableApplicationTree|ResultEntity)|\.(UmbracoTreeSearcher|(Entity|Tree)?SearchResults?)$/,
    'None in C#. Register a searchProvider extension in the client, over a controller of your own or IIndexedEntitySearchService.',
  ],
  [
    /\.Trees(\.(?!Macros$|PartialViewMacros$)|$)|\.TreeService$/,
    "None in C#. The companion runs a tree that derives from TreeController. Umbraco's own trees are extensions in the client, and C# can only add items to their menus.",
  ],
  [/SendingAllowedChildrenNotification$/, 'Implement IContentTypeFilter (15.2+).'],
  [
    /\.Sending\w+Notification$/,
    'None in C#: the server no longer builds what an editor sees. Use a workspaceContext extension or a condition in the client, and enforce rules in a Saving notification.',
  ],
  [
    /\.Models\.(ContentEditing|Mapping)\.(?!\w*Macro|RichText)\w+$|CommonTreeNodeMapper|MapDefinition$/,
    "None: the old backoffice's models and mappers are gone. Declare a class with the fields that your view reads, and fill it from the services.",
  ],
  [
    /\.I?(Dashboard|Section)Service$|\.(Dashboard|Section|ContentAppFactory)Collection$|\.DashboardSlim$/,
    'None: the server no longer knows the dashboards, sections and content apps. IUser.AllowedSections has the sections of a user.',
  ],
  [
    /\.ServerVariablesParser$|\.BackOfficeServerVariables$/,
    'None. The companion raises ServerVariablesParsingNotification, so a handler of it still works.',
  ],
  [
    /^NUglify/,
    "It came with Umbraco's bundler. Add the NUglify package, or use the helpers in Umbraco.Extensions.",
  ],
  [
    /\.WebAssets(\.|$)|\.BackOfficeAssets$|RuntimeMini|^Smidge/,
    'None: Umbraco no longer bundles files. List backoffice files in a manifest, or give them with --script and --style. For a front end, add the Smidge package yourself.',
  ],
  [
    /\.Manifest\.(ManifestContentAppFactory|PackageManifest\.PropertyEditors)$/,
    'Declare it in package.manifest or with a flag of "wrap", which writes it to umbraco-package.json.',
  ],
  [
    /\.Manifest\.(I?ManifestParser|CompositePackageManifest|IPackageManifest|ManifestFilterCollection)$/,
    'Read manifests with IPackageManifestService, and add one with IPackageManifestReader.',
  ],
  [/\.BackOffice\.ModelBinders\./, "None. Take the request's body as a class of your own, or as a JObject."],
  [/\.IconModel$|\.I?IconService$/, 'None in C#. Icons are an icons extension in the client.'],
  [/Tour(s|Data|Filters?|File|Step|Status|Settings)?(\.|$)/, 'None: tours are gone.'],
  [
    /AuthorizationPolicies\.TreeAccess(Logs|Macros|PartialViewMacros)$/,
    'Use AuthorizationPolicies.SectionAccessSettings.',
  ],
  [/AuthorizationPolicies\.TreeAccessUsers$/, 'Use AuthorizationPolicies.SectionAccessUsers.'],
  [/AuthorizationPolicies\.TreeAccessPackages$/, 'Use AuthorizationPolicies.SectionAccessPackages.'],
  [
    /AuthorizationPolicies\.(Content|Media)Permission|\.Authorization\.(Content|Media)Permissions/,
    'Check in the action, with IContentPermissionService or IMediaPermissionService.',
  ],
  [
    /AuthorizationPolicies\.|\.BackOffice\.Authorization(\.|$)/,
    'Use a SectionAccess policy that is as strict, or a policy of your own that checks IUser.AllowedSections.',
  ],
  [
    /Antiforgery$|AntiForgery|\.Angular(CookieName|Headername)$/,
    'Delete it: the backoffice now sends a token, which the companion asks for.',
  ],
  [
    /\.BackOffice\.Security(\.\w*(External|AutoLink|AuthenticationBuilder|TwoFactor)\w*)?$/,
    'See Umbraco.Cms.Api.Management.Security. The button and the two-factor view are extensions in the client (authProvider, mfaLoginProvider).',
  ],
  [
    /\.(JsonDateTimeFormat|OutgoingNoHyphenGuidFormat|UmbracoRequireHttps|PrefixlessBodyModelValidator|AppendUserModifiedHeader|FileUploadCleanupFilter)Attribute$|\.Common\.Formatters\./,
    "None. The companion's controllers write JSON and errors as 13 did. For another format, put a JsonConverter on the model.",
  ],
  [/\.GetUmbracoApiService(BaseUrl)?$/, 'Inject LinkGenerator, for which the companion has this method.'],
  [/\.UmbracoProblemResult$|\.UmbracoErrorResult$/, "Use ASP.NET Core's Problem()."],
  [
    /\.UmbracoApiController(Attribute|TypeCollection\w*)$|GetUmbracoApiControllers$|MapUmbracoApiRoute$/,
    "Use ASP.NET Core's own [ApiController] and [Route], and list actions with IActionDescriptorCollectionProvider.",
  ],
  [
    /\.BackOffice\.\w+\.\w+Controller(Base)?$/,
    "None: the old backoffice's controllers are gone. Call the service that it called, or the Management API from the client.",
  ],
  [
    /\.(GetUmbracoMvcArea|GlobalSettingsExtensions|UmbracoPath|Get(Umbraco)?BackOfficeUrl)$/,
    'The backoffice is always at /umbraco. Use Constants.System.DefaultUmbracoPath or Constants.System.UmbracoPathSegment.',
  ],

  // Property editors
  [
    /\.(DataEditorAttribute\.\w+|EditorType|I?DataEditor\.(new|Name|Icon|Group|Type)|I?DataValueEditor\.(View|HideLabel))$/,
    'Write [DataEditor(alias, ValueType = …)] and base(dataValueEditorFactory). The name, view, icon and group are the client\'s now, so run "wrap" before you delete them.',
  ],
  [
    /\.ConfigurationField(Attribute)?\.\w+$/,
    'Give a setting only its key, as in [ConfigurationField("key")]. Its name, view and description are the client\'s now, so run "wrap" before you delete them.',
  ],
  [
    /EditorConfigurationParser$|\.ConfigurationEditor\.new$/,
    'Drop the parser: ConfigurationEditor<T> takes only IIOHelper.',
  ],
  [
    /\.I?ConfigurationEditor\.\w+$/,
    'Settings now pass as IDictionary<string, object>: see ToConfigurationEditor, FromConfigurationEditor, ToValueEditor and DefaultConfiguration.',
  ],
  [
    /\.DataValueEditor\.new$/,
    'Drop ILocalizedTextService: base(shortStringHelper, jsonSerializer, ioHelper, attribute).',
  ],
  [
    /(DataType|DataValueEditor)\.Configuration$/,
    'Use ConfigurationObject, or ConfigurationAs<T>(). IDataType.ConfigurationData has the settings as a dictionary.',
  ],
  [
    /\.ContentPropertyFile$|ContentPropertyData\.Files$/,
    'The client uploads first, and the value holds a key for ITemporaryFileService.',
  ],
  [
    /Macro|\.ParameterEditor/,
    'None: macros are gone. Use a partial view, or a block in the rich text editor.',
  ],
  [
    /\.(I?Grid[A-Z]\w*|GetGridHtml)$|\.Grid$/,
    'None: the old Grid layout is gone. Move its content to the Block Grid.',
  ],
  [/NestedContent/, 'None: Nested Content is gone. Move its content to the Block List.'],
  [
    /\.MediaPicker(Configuration(Editor)?|PropertyEditor|ValueConverter|Guid)?$|\.MultipleMediaPicker/,
    'The legacy Media Picker is gone. Use MediaPicker3 and its types, whose values are MediaWithCrops.',
  ],
  [
    /\.PropertyEditors\.[\w.]*Configuration\.(?!new$)\w+$|\.PropertyEditors\.\w+Configuration(Editor)?$/,
    'Settings that only the client needs have no C# property now. Read them from IDataType.ConfigurationData.',
  ],
  [/\.BlockItemData\.(Block)?PropertyValues?$/, 'Use BlockItemData.Values, a list of BlockPropertyValue.'],
  [
    /\.BlockPropertyValueConverterBase$/,
    'Derive from PropertyValueConverterBase, or from the Block List or Block Grid converter.',
  ],
  [
    /\.PropertyEditors\.Validation\.ComplexEditor/,
    'Return plain ValidationResults, whose member names are JSON paths.',
  ],

  [/\.BlockValue$/, 'Use BlockListValue, BlockGridValue or RichTextBlockValue.'],
  [
    /\.BlockEditorData(Converter)?(\.new)?$/,
    'Give it the types of the value and the layout, as in <BlockListValue, BlockListLayoutItem>.',
  ],
  [
    /\.RichTextEditor(Settings|Command|Configuration|Plugin)$/,
    "None in C#. The rich text editor's plugins are extensions in the client.",
  ],

  [/\.ValueListItem(\.\w+)?$/, 'ValueListConfiguration.Items is now a list of strings.'],
  [/\.SimpleTinyMceValueConverter$/, 'Use SimpleRichTextValueConverter.'],

  // Published content
  [
    /\.PublishedElement$/,
    'Make an element from a BlockItemData with BlockEditorConverter.ConvertToElement(), or implement IPublishedElement.',
  ],
  [/\.ForcedPreview$/, "Pass the preview flag to the cache's GetById()."],
  [/\.Link\.Content$/, 'Look the item up by the Udi of the link.'],
  [
    /XPath(?!Nav)|\.Xml\.XPath|XPathNavigator|\.Create(Node)?Navigator$/,
    'None: XPath is gone. Walk the tree with Children() and Descendants(), or search with Examine. An override for XPath can be deleted.',
  ],
  [
    /\.IPublishedSnapshot(Service|Status)$|PublishedSnapshotRebuilder$/,
    'Rebuild the cache with IDatabaseCacheRebuilder, and reload it with DistributedCache.RefreshAllPublishedSnapshot().',
  ],
  [
    /PublishedSnapshot(Accessor(Extensions)?)?$/,
    'Inject IPublishedContentCache, IPublishedMediaCache or IPublishedMemberCache, or ICacheManager for all of them.',
  ],
  [
    /\.Infrastructure\.PublishedCache(\.|$)|NuCache|^CSharpTest/,
    'None: HybridCache replaced NuCache, and keeps no files. Read content through IPublishedContentCache.',
  ],
  [
    /Cache\.(GetAtRoot|HasContent)$/,
    'Use IPublishedContentQuery.ContentAtRoot() or MediaAtRoot(), or IDocumentNavigationQueryService.TryGetRootKeys().',
  ],
  [
    /Cache\.GetByRoute$/,
    'Get the key from IDocumentUrlService.GetDocumentKeyByRoute(), and then call GetById().',
  ],
  [
    /Cache\.GetRouteById$/,
    'Use IPublishedUrlProvider.GetUrl(), or IDocumentUrlService.GetLegacyRouteFormat().',
  ],
  [/Cache\.GetContentType$/, 'Use IPublishedContentTypeCache.Get().'],
  [/Cache\.GetByContentType$/, 'Use DescendantsOrSelfOfType() from the roots, or search with Examine.'],
  [/Cache\.(GetById|HasById)$/, 'Call GetById() with a Guid or an int. A GuidUdi has its Guid.'],
  [
    /\.(Children|ChildrenForAllCultures)$/,
    'Call the extension method Children(), without an IVariationContextAccessor. Children("*") gives all cultures.',
  ],
  [
    /Content\w*\.Parent$/,
    'Call the extension method Parent(). Take care: "x.Parent == null" still compiles, and is always false.',
  ],
  [/\.UrlInfo\.\w+$/, 'Make one with UrlInfo.AsUrl() or UrlInfo.AsMessage(), and read its Url or Message.'],
  [/\.GetContentUrlsAsync$/, 'Use IPublishedUrlInfoProvider.GetAllAsync().'],
  [/\.ContentFinderByUrlAndTemplate$/, 'None. Write an IContentFinder.'],

  // Services
  [/\.Cop(ied|ying)Notification\.ParentId$/, 'Use ParentKey.'],
  [/\.(Event|LastLogin|LastPasswordChange)DateUtc$/, 'Drop "Utc" from the name.'],
  [/\.DisallowedUploadFiles$/, 'Use DisallowedUploadedFileExtensions.'],
  [
    /\.ITwoFactorLoginService\.\w+$/,
    'For backoffice users, use IUserTwoFactorLoginService. Otherwise call the ITwoFactorProvider yourself.',
  ],
  [/\.OEmbed(Result|Status)$/, 'Use IOEmbedService.GetMarkupAsync().'],
  [/\.IEfCoreScope$/, 'It is now spelled IEFCoreScope.'],
  [
    /\.IAction\.(Category|Icon)$/,
    'None in C#. A permission is shown by an entityUserPermission extension in the client.',
  ],
  [/\.GetAssemblyFile$/, 'Use new FileInfo(assembly.Location).'],
  [/\.SaveAndPublish$/, 'Call Save(), and then Publish() with the cultures, or ["*"].'],
  [/\.SaveAndPublishBranch$/, 'Call Save(), and then PublishBranch().'],
  [
    /\.I?LocalizationService(\.\w+)?$/,
    'Use ILanguageService and IDictionaryItemService, which are asynchronous.',
  ],
  [
    /\.I?FileService$/,
    'Use ITemplateService, IPartialViewService, IStylesheetService or IScriptService, which are asynchronous.',
  ],
  [/\.IContentTypeBaseService\.GetAll$/, 'Use GetMany() for some ids or keys.'],
  [/\.IContentTypeBaseService\.Save$/, 'Use CreateAsync() or UpdateAsync().'],
  [
    /\.IDataTypeService\.GetDataType$/,
    'Use GetAsync() with a key or a name. IIdKeyMap gives the key for a number.',
  ],
  [/\.IDataTypeService\.GetReferences$/, 'Use GetPagedRelationsAsync().'],
  [/\.(IUserService|UserServiceExtensions)\.GetByKey$/, 'Use IUserService.GetAsync().'],
  [/\.IMemberGroupService\.GetById$/, 'Use GetAsync() with the key.'],
  [/\.GetMembersByPropertyValue$/, "None. Search Examine's index of members."],
  [/\.IBackOfficeSecurity\.GetUserId$/, 'Use CurrentUser?.Id.'],
  [
    /\.IDictionaryTranslation\.Language(Id)?$|\.GetDefaultValue$/,
    'A translation has a LanguageIsoCode, and ILanguageService gives the language or the default one.',
  ],
  [/\.FallbackLanguageId$/, 'Use FallbackIsoCode.'],
  [/\.IsContainer$/, 'Test whether ListView has a value.'],
  [/AdditionalData/, 'None. Keep such data in a property, or in a table of your own.'],
  [
    /\.JsonNetSerializer$|\.ConfigurationEditorJsonSerializer$/,
    'Inject IJsonSerializer or IConfigurationEditorJsonSerializer. They now use System.Text.Json, and ignore [JsonProperty].',
  ],
  [
    /\.Serialization\.\w+Converter$/,
    "None for Newtonsoft.Json: Umbraco's converters are now for System.Text.Json.",
  ],

  [/\.SetMasterTemplate$/, "None. ITemplateService takes the layout from the template's own text."],
  [/\.ContentTypeSort\.Id$/, 'Use Key.'],
  [/\.PartialViewType$/, 'None is needed: only one kind of partial view is left.'],
  [
    /\.AddUmbracoDbContext$/,
    'Give it a function of (serviceProvider, options, connectionString, providerName).',
  ],

  // Start-up
  [
    /\.MigrationBase$/,
    'Derive from AsyncMigrationBase (16+), and turn Migrate() into "Task MigrateAsync()".',
  ],
  [
    /\.PackageMigrationBase$/,
    'Derive from AsyncPackageMigrationBase (16+), and turn Migrate() into "Task MigrateAsync()".',
  ],
  [/\.IComponent$/, 'Implement IAsyncComponent (15+), with InitializeAsync() and TerminateAsync().'],
  [/\.UseInstallerEndpoints$|\.AddWebServer$|KeepAlive/, 'None is needed. Delete it.'],
  [/\.ModelsMode(Extensions)?$/, 'The mode is now a string: see Constants.ModelsBuilder.ModelsModes.'],
  [
    /\.Api\.\w+\.(OpenApi|Configuration|Filters)(\.|$)/,
    "Umbraco 18 describes its APIs with Microsoft.AspNetCore.OpenApi, in place of Swashbuckle. Use that library's transformers.",
  ],
  [
    /\.XmlHelper$|^System\.(Enum|Func|Object|Threading)\.|^Umbraco\.Extensions\.(Enum|Delegate|Thread|DataTable|KeyValuePair|NameValueCollection|Object)Extensions/,
    "None: it was a general helper. Use .NET's own methods.",
  ],
];
