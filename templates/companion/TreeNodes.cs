// Part of umbraco-lit-bridge's C# companion. The nodes of a tree, with the JSON names of 9-13.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections.Generic;
using System.Runtime.Serialization;
using Umbraco.Cms.Core.Models.ContentEditing;
using Umbraco.Cms.Core.Trees;

namespace Umbraco.Cms.Core.Models.ContentEditing
{
    [DataContract]
    public class EntityBasic
    {
        [DataMember(Name = "name")] public string? Name { get; set; }
        [DataMember(Name = "id")] public object? Id { get; set; }
        [DataMember(Name = "udi")] public Udi? Udi { get; set; }
        [DataMember(Name = "icon")] public string? Icon { get; set; }
        [DataMember(Name = "trashed")] public bool Trashed { get; set; }
        [DataMember(Name = "key")] public Guid Key { get; set; }
        [DataMember(Name = "parentId")] public int ParentId { get; set; }
        [DataMember(Name = "alias")] public virtual string Alias { get; set; } = "";
        [DataMember(Name = "path")] public string Path { get; set; } = "";
        [DataMember(Name = "metaData")] public IDictionary<string, object?> AdditionalData { get; } = new Dictionary<string, object?>();
    }
}

namespace Umbraco.Cms.Core.Trees
{
    [DataContract]
    public class TreeNode : EntityBasic
    {
        public TreeNode(string nodeId, string? parentId, string? getChildNodesUrl, string? menuUrl)
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(nodeId);
            (Id, ParentId, ChildNodesUrl, MenuUrl) = (nodeId, parentId, getChildNodesUrl, menuUrl);
            (Icon, Path) = ("icon-folder-close", "-1");
        }

        [DataMember(Name = "parentId")] public new object? ParentId { get; set; }
        [DataMember(Name = "hasChildren")] public bool HasChildren { get; set; }
        [DataMember(Name = "nodeType")] public string? NodeType { get; set; }
        [DataMember(Name = "routePath")] public string? RoutePath { get; set; }
        [DataMember(Name = "childNodesUrl")] public string? ChildNodesUrl { get; set; }
        [DataMember(Name = "menuUrl")] public string? MenuUrl { get; set; }
        [DataMember(Name = "iconIsClass")] public bool IconIsClass => Icon is null or ['.'] or ['.', not '.', ..] || !Icon.Contains('.');
        [DataMember(Name = "iconFilePath")] public string IconFilePath => "";
        [DataMember(Name = "cssClasses")] public IList<string> CssClasses { get; } = [];
    }

    public sealed class TreeNodeCollection(IEnumerable<TreeNode> nodes) : List<TreeNode>(nodes)
    {
        public TreeNodeCollection()
            : this([])
        {
        }

        public static TreeNodeCollection Empty => [];
    }
}

namespace Umbraco.Extensions
{
    internal static class TreeNodeExtensions
    {
        public static void SetContainerStyle(this TreeNode treeNode) => AddClass(treeNode, "is-container");
        public static void SetProtectedStyle(this TreeNode treeNode) => AddClass(treeNode, "protected");
        public static void SetLockedStyle(this TreeNode treeNode) => AddClass(treeNode, "locked");
        public static void SetHasPendingVersionStyle(this TreeNode treeNode) => AddClass(treeNode, "has-unpublished-version");
        public static void SetNotPublishedStyle(this TreeNode treeNode) => AddClass(treeNode, "not-published");

        private static void AddClass(TreeNode node, string name)
        {
            if (!node.CssClasses.Contains(name))
            {
                node.CssClasses.Add(name);
            }
        }
    }
}
