// Part of umbraco-lit-bridge's C# companion. Lets a handler change a tree's nodes and menus before they are sent.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using Microsoft.AspNetCore.Http;
using Umbraco.Cms.Core.Trees;

namespace Umbraco.Cms.Core.Notifications;

/// <summary>Raised for this project's trees, and for Umbraco's own, where a handler can only add items.</summary>
public class MenuRenderingNotification(string nodeId, MenuItemCollection menu, FormCollection queryString, string treeAlias) : INotification
{
    public string NodeId => nodeId;
    public MenuItemCollection Menu => menu;
    public FormCollection QueryString => queryString;
    public string TreeAlias => treeAlias;
}

/// <summary>Raised for this project's trees, and not for Umbraco's own.</summary>
public class TreeNodesRenderingNotification(TreeNodeCollection nodes, FormCollection queryString, string treeAlias, string? id = null) : INotification
{
    public TreeNodeCollection Nodes => nodes;
    public FormCollection QueryString => queryString;
    public string TreeAlias => treeAlias;
    public string? Id => id;
}

/// <summary>Raised for this project's trees, and not for Umbraco's own.</summary>
public class RootNodeRenderingNotification(TreeNode node, FormCollection queryString, string treeAlias) : INotification
{
    public TreeNode Node => node;
    public FormCollection QueryString => queryString;
    public string TreeAlias => treeAlias;
}
