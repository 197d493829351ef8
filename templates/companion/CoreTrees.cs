// Part of umbraco-lit-bridge's C# companion. Umbraco's own trees as 13 had them, for handlers that add to their menus.
#nullable enable
using System;
using System.Linq;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.Entities;
using Umbraco.Cms.Core.Trees;
using Umbraco.Extensions;
using NodeTypes = Umbraco.Cms.Core.Constants.ObjectTypes;

namespace UmbracoLitBridge.Companion;

/// <summary>The two menus are the aliases of 13's usual items, in its order. Handlers look them up, and insert by index.</summary>
internal sealed record CoreTree(string Alias, string Section, Guid NodeType, string RootMenu, string NodeMenu)
{
    public static readonly CoreTree[] All =
    [
        new("content", "content", NodeTypes.Document, "create sort refreshNode", "create delete createblueprint move copy sort assigndomain rights protect notify refreshNode"),
        new("media", "media", NodeTypes.Media, "create sort refreshNode", "create move delete sort refreshNode"),
        new("member", "member", NodeTypes.Member, "create refreshNode", "delete export"),
        new("memberGroups", "member", NodeTypes.MemberGroup, "create refreshNode", "delete"),
        new("documentTypes", "settings", NodeTypes.DocumentType, "create importdocumenttype refreshNode", "move copy export delete refreshNode"),
        new("mediaTypes", "settings", NodeTypes.MediaType, "create refreshNode", "move copy delete refreshNode"),
        new("memberTypes", "settings", NodeTypes.MemberType, "create refreshNode", "copy delete"),
        new("dataTypes", "settings", NodeTypes.DataType, "create refreshNode", "delete move copy"),
        new("templates", "settings", NodeTypes.Template, "create refreshNode", "create delete refreshNode"),
    ];

    public static CoreTree? Find(string? alias) => All.FirstOrDefault(tree => tree.Alias.InvariantEquals(alias));

    /// <summary>Here and below, no item means the tree's root.</summary>
    public string[] MenuOf(IEntitySlim? item) => (item is null ? RootMenu : item.Trashed ? "restore move delete refreshNode" : NodeMenu).Split(' ');

    public TreeNode NodeOf(IEntitySlim? item)
    {
        if (item is null)
        {
            return new(Constants.System.RootString, null, null, null) { HasChildren = true, RoutePath = Section, AdditionalData = { ["treeAlias"] = Alias } };
        }

        // Only the tree of members knew its nodes by their keys.
        string id = NodeType == NodeTypes.Member ? item.Key.ToString("N") : item.Id.ToInvariantString();
        var node = new TreeNode(id, item.ParentId.ToInvariantString(), null, null)
        {
            Name = item.Name,
            NodeType = Alias,
            Udi = Udi.Create(ObjectTypes.GetUdiType(NodeType), item.Key),
            Path = item.Path,
            Trashed = item.Trashed,
            HasChildren = item.HasChildren,
        };
        if (item is IContentEntitySlim content)
        {
            (node.Icon, node.AdditionalData["contentType"]) = (content.ContentTypeIcon, content.ContentTypeAlias);
        }

        return node;
    }
}
