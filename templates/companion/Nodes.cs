// Part of umbraco-lit-bridge's C# companion. Finds Umbraco's items, and asks Umbraco who may read them.
#nullable enable
using System;
using System.Collections.Generic;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Umbraco.Cms.Core.Actions;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.Entities;
using Umbraco.Cms.Core.Models.Membership;
using Umbraco.Cms.Core.Security;
using Umbraco.Cms.Core.Security.Authorization;
using Umbraco.Cms.Core.Services;
using static Umbraco.Cms.Web.Common.Authorization.AuthorizationPolicies;
using NodeTypes = Umbraco.Cms.Core.Constants.ObjectTypes;

namespace UmbracoLitBridge.Companion;

internal sealed class Nodes(HttpContext http)
{
    /// <summary>Each kind of item that has an integer id here, with the policy of the users who can list its keys in Umbraco.</summary>
    private static readonly Dictionary<Guid, (string EntityType, string Policy)> Kinds = new()
    {
        [NodeTypes.Document] = ("document", SectionAccessForContentTree),
        [NodeTypes.Media] = ("media", SectionAccessForMediaTree),
        [NodeTypes.Member] = ("member", SectionAccessMembers),
        [NodeTypes.DocumentType] = ("document-type", TreeAccessDocumentsOrDocumentTypes),
        [NodeTypes.MediaType] = ("media-type", TreeAccessMediaOrMediaTypes),
        [NodeTypes.MemberType] = ("member-type", TreeAccessMemberTypes),
        [NodeTypes.DataType] = ("data-type", TreeAccessDocumentsOrDocumentTypes),
        [NodeTypes.MemberGroup] = ("member-group", TreeAccessMemberGroups),
        [NodeTypes.Template] = ("template", TreeAccessTemplates),
    };

    /// <summary>The kinds that have content apps, with the policy of their editor.</summary>
    private static readonly Dictionary<string, string> Editors = new()
    {
        ["document"] = TreeAccessDocuments,
        ["media"] = SectionAccessMedia,
        ["member"] = SectionAccessMembers,
        ["document-type"] = TreeAccessDocumentTypes,
    };

    public IUser User => Get<IBackOfficeSecurityAccessor>().BackOfficeSecurity?.CurrentUser
        ?? throw new InvalidOperationException("No backoffice user is signed in.");

    public static string TypeOf(IEntitySlim node) => Kinds[node.NodeObjectType].EntityType;

    public IEntitySlim? Find(Guid key) => IfKnown(Get<IEntityService>().Get(key));

    public IEntitySlim? Find(int id) => IfKnown(Get<IEntityService>().Get(id));

    /// <summary>Finds only an item of one kind. A page, media or a member then comes with its type's alias and icon.</summary>
    public IEntitySlim? Find(Guid key, Guid kind) => Get<IEntityService>().Get(key, ObjectTypes.GetUmbracoObjectType(kind));

    public Task<bool> MayList(Guid kind) => Allows(Kinds[kind].Policy);

    public async Task<bool> MayPick(IEntitySlim node) => await MayList(node.NodeObjectType) && await MayRead(node);

    /// <summary><paramref name="page" /> is null for the root of the content.</summary>
    public Task<bool> MayDo(IAction action, IEntitySlim? page) => Allows(
        ContentPermissionByResource, page is null ? ContentPermissionResource.Root(action.Letter) : ContentPermissionResource.WithKeys(action.Letter, page.Key));

    /// <summary><paramref name="place" /> is the item, the parent of a new item, or null for a new item at the root.</summary>
    public async Task<bool> MayOpen(string? entityType, IEntitySlim? place) =>
        Editors.TryGetValue(entityType ?? "", out string? policy)
        && await Allows(policy)
        && (place is null || (TypeOf(place) == entityType && await MayRead(place)));

    public object? Load(IEntitySlim node) => TypeOf(node) switch
    {
        "document" => Get<IContentService>().GetById(node.Id),
        "media" => Get<IMediaService>().GetById(node.Id),
        "member" => Get<IMemberService>().GetById(node.Id),
        _ => Get<IContentTypeService>().Get(node.Id),
    };

    /// <summary>An item that is not saved, as 9-13 made for the editor of a new one.</summary>
    public object? Scaffold(string entityType, Guid? typeKey, int parentId) => (entityType, typeKey) switch
    {
        ("document", Guid key) when Get<IContentTypeService>().Get(key) is { } type => new Content("", parentId, type),
        ("media", Guid key) when Get<IMediaTypeService>().Get(key) is { } type => new Media("", parentId, type),
        ("member", Guid key) when Get<IMemberTypeService>().Get(key) is { } type => new Member(type),
        ("document-type", _) => new ContentType(Get<Umbraco.Cms.Core.Strings.IShortStringHelper>(), parentId),
        _ => null,
    };

    private static IEntitySlim? IfKnown(IEntitySlim? node) => node is not null && Kinds.ContainsKey(node.NodeObjectType) ? node : null;

    /// <summary>The Management API's own check of start nodes and of the permission to browse.</summary>
    private Task<bool> MayRead(IEntitySlim node) => TypeOf(node) switch
    {
        "document" => Allows(ContentPermissionByResource, ContentPermissionResource.WithKeys(ActionBrowse.ActionLetter, node.Key)),
        "media" => Allows(MediaPermissionByResource, MediaPermissionResource.WithKeys(node.Key)),
        _ => Task.FromResult(true),
    };

    private async Task<bool> Allows(string policy, object? resource = null) =>
        (await Get<IAuthorizationService>().AuthorizeAsync(http.User, resource, policy)).Succeeded;

    private T Get<T>()
        where T : notnull => http.RequestServices.GetRequiredService<T>();
}
