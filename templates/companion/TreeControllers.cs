// Part of umbraco-lit-bridge's C# companion. The base classes of Umbraco 9-13's tree controllers.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
#pragma warning disable CS0618 // Up to 17, Umbraco has UmbracoApiControllerTypeCollection, and calls it obsolete.
using System;
using System.Collections.Generic;
using System.Reflection;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Primitives;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.Entities;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Trees;
using Umbraco.Cms.Web.BackOffice.Controllers;
using Umbraco.Cms.Web.Common.ModelBinders;
using Umbraco.Extensions;
using UmbracoLitBridge.Companion;

namespace Umbraco.Cms.Web.BackOffice.Trees;

/// <summary>A tree that its [Tree] describes.</summary>
public abstract class TreeController(
    ILocalizedTextService localizedTextService, UmbracoApiControllerTypeCollection umbracoApiControllerTypeCollection, IEventAggregator eventAggregator)
    : TreeControllerBase(umbracoApiControllerTypeCollection, eventAggregator)
{
    private TreeAttribute? _declared;

    public override string? RootNodeDisplayName => Tree.GetRootNodeDisplayName(this, LocalizedTextService);
    public override string SectionAlias => Declared.SectionAlias;
    public override string TreeAlias => Declared.TreeAlias;
    public override string? TreeTitle => Declared.TreeTitle;
    public override string? TreeGroup => Declared.TreeGroup;
    public override TreeUse TreeUse => Declared.TreeUse;
    public override int SortOrder => Declared.SortOrder;
    public override bool IsSingleNodeTree => Declared.IsSingleNodeTree;

    protected ILocalizedTextService LocalizedTextService => localizedTextService;

    private TreeAttribute Declared => _declared ??= GetType().GetCustomAttribute<TreeAttribute>(inherit: false)
        ?? throw new InvalidOperationException($"{GetType().Name} has no [Tree]. Add one, or derive it from TreeControllerBase.");
}

/// <summary>Answers GetRootNode, GetNodes and GetMenu, to users who have the tree's section.</summary>
[TreeSectionOnly]
public abstract class TreeControllerBase(UmbracoApiControllerTypeCollection apiControllers, IEventAggregator eventAggregator)
    : UmbracoAuthorizedApiController, ITree
{
    public abstract string? RootNodeDisplayName { get; }
    public abstract string SectionAlias { get; }
    public abstract string TreeAlias { get; }
    public abstract string? TreeTitle { get; }
    public abstract string? TreeGroup { get; }
    public abstract TreeUse TreeUse { get; }
    public abstract int SortOrder { get; }
    public abstract bool IsSingleNodeTree { get; }

    public async Task<ActionResult<TreeNode?>> GetRootNode([ModelBinder(typeof(HttpQueryStringModelBinder))] FormCollection? queryStrings)
    {
        queryStrings ??= FormCollection.Empty;
        ActionResult<TreeNode?>? answer = CreateRootNode(queryStrings);
        if (answer?.Value is TreeNode root)
        {
            root.AdditionalData["treeAlias"] = TreeAlias;
            Finish(root, queryStrings);
            if (this is ISearchableTree)
            {
                root.AdditionalData["searchable"] = "true";
            }

            await eventAggregator.PublishAsync(new RootNodeRenderingNotification(root, queryStrings, TreeAlias));
        }

        return OrNull(answer);
    }

    public async Task<ActionResult<TreeNodeCollection?>> GetNodes(string id, [ModelBinder(typeof(HttpQueryStringModelBinder))] FormCollection? queryStrings)
    {
        queryStrings ??= FormCollection.Empty;
        ActionResult<TreeNodeCollection>? answer = await GetTreeNodesAsync(id, queryStrings);
        if (answer?.Value is TreeNodeCollection nodes)
        {
            nodes.ForEach(node => Finish(node, queryStrings));
            await eventAggregator.PublishAsync(new TreeNodesRenderingNotification(nodes, queryStrings, TreeAlias, id));
        }

        return OrNull(answer);
    }

    public async Task<ActionResult<MenuItemCollection?>> GetMenu(string id, [ModelBinder(typeof(HttpQueryStringModelBinder))] FormCollection? queryStrings)
    {
        queryStrings ??= FormCollection.Empty;
        ActionResult<MenuItemCollection>? answer = await GetMenuForNodeAsync(id, queryStrings);
        if (answer?.Value is MenuItemCollection menu)
        {
            await eventAggregator.PublishAsync(new MenuRenderingNotification(id, menu, queryStrings, TreeAlias));
        }

        return OrNull(answer);
    }

    [NonAction]
    public TreeNode CreateTreeNode(string id, string parentId, FormCollection? queryStrings, string? title) =>
        NodeOf(id, parentId, queryStrings, title);

    [NonAction]
    public TreeNode CreateTreeNode(string id, string parentId, FormCollection? queryStrings, string? title, string? icon, string routePath)
    {
        TreeNode node = NodeOf(id, parentId, queryStrings, title);
        (node.Icon, node.RoutePath) = (icon, routePath);
        return node;
    }

    [NonAction]
    public TreeNode CreateTreeNode(
        string id, string parentId, FormCollection? queryStrings, string? title, string? icon, bool hasChildren = false, string? routePath = null, Udi? udi = null)
    {
        TreeNode node = NodeOf(id, parentId, queryStrings, title);
        (node.Icon, node.NodeType, node.HasChildren, node.RoutePath, node.Udi) = (icon, TreeAlias, hasChildren, routePath, udi);
        return node;
    }

    [NonAction]
    public TreeNode CreateTreeNode(IEntitySlim entity, Guid entityObjectType, string parentId, FormCollection? queryStrings, bool hasChildren)
    {
        TreeNode node = CreateTreeNode(entity, entityObjectType, parentId, queryStrings, (entity as IContentEntitySlim)?.ContentTypeIcon, hasChildren);
        node.Trashed = entity.Trashed;
        return node;
    }

    [NonAction]
    public TreeNode CreateTreeNode(IUmbracoEntity entity, Guid entityObjectType, string parentId, FormCollection? queryStrings, string? icon, bool hasChildren)
    {
        TreeNode node = CreateTreeNode(entity.Id.ToInvariantString(), parentId, queryStrings, entity.Name, icon, hasChildren);
        (node.Udi, node.Path) = (Udi.Create(ObjectTypes.GetUdiType(entityObjectType), entity.Key), entity.Path);
        return node;
    }

    protected abstract ActionResult<TreeNodeCollection> GetTreeNodes(string id, FormCollection queryStrings);

    protected abstract ActionResult<MenuItemCollection> GetMenuForNode(string id, FormCollection queryStrings);

    protected virtual Task<ActionResult<TreeNodeCollection>> GetTreeNodesAsync(string id, FormCollection queryStrings) =>
        Task.FromResult(GetTreeNodes(id, queryStrings));

    protected virtual Task<ActionResult<MenuItemCollection>> GetMenuForNodeAsync(string id, FormCollection queryStrings) =>
        Task.FromResult(GetMenuForNode(id, queryStrings));

    protected virtual ActionResult<TreeNode?> CreateRootNode(FormCollection queryStrings)
    {
        TreeNode root = NodeOf(Constants.System.RootString, null, queryStrings, RootNodeDisplayName);
        (root.HasChildren, root.RoutePath) = (true, queryStrings["application"]);
        return root;
    }

    protected bool IsDialog(FormCollection queryStrings) => queryStrings["use"] == "dialog";

    protected void AddQueryStringsToAdditionalData(TreeNode node, FormCollection queryStrings)
    {
        foreach ((string name, StringValues values) in queryStrings)
        {
            node.AdditionalData.TryAdd(name, values);
        }
    }

    /// <summary>Many trees write "return null" where they have no menu or no children.</summary>
    private static ActionResult<T?> OrNull<T>(ActionResult<T>? answer) =>
        answer?.Result is ActionResult result ? new(result) : new(answer is null ? default : answer.Value);

    private TreeNode NodeOf(string id, string? parentId, FormCollection? query, string? name) =>
        new(id, parentId, Url.GetTreeUrl(apiControllers, GetType(), id, query), Url.GetMenuUrl(apiControllers, GetType(), id, query)) { Name = name };

    private void Finish(TreeNode node, FormCollection query)
    {
        AddQueryStringsToAdditionalData(node, query);
        if (IsDialog(query))
        {
            node.RoutePath = "#";
        }
    }
}
