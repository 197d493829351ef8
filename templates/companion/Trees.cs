// Part of umbraco-lit-bridge's C# companion. What says that there is a tree, and where.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections.Generic;
using System.Linq;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Trees;
using Umbraco.Extensions;

namespace Umbraco.Cms.Core.Trees
{
    [Flags]
    public enum TreeUse { None = 0, Main = 1, Dialog = 2 }

    public interface ITree
    {
        string SectionAlias { get; }
        string TreeAlias { get; }
        string? TreeTitle { get; }
        string? TreeGroup { get; }
        TreeUse TreeUse { get; }
        int SortOrder { get; }
        bool IsSingleNodeTree { get; }
    }

    public class Tree(
        int sortOrder, string applicationAlias, string? group, string alias, string? title, TreeUse use, Type treeControllerType, bool isSingleNodeTree)
        : ITree
    {
        public Type TreeControllerType => treeControllerType;
        public string SectionAlias { get; set; } = applicationAlias;
        public string TreeAlias => alias;
        public string? TreeTitle { get; set; } = title;
        public string? TreeGroup => group;
        public TreeUse TreeUse { get; set; } = use;
        public int SortOrder { get; set; } = sortOrder;
        public bool IsSingleNodeTree => isSingleNodeTree;

        /// <summary>The translation of the tree's alias, or else its title, or else the alias in brackets.</summary>
        public static string? GetRootNodeDisplayName(ITree tree, ILocalizedTextService textService)
        {
            string name = textService.Localize("treeHeaders", tree.TreeAlias);
            return name.InvariantEquals($"[{tree.TreeAlias}]") && !string.IsNullOrEmpty(tree.TreeTitle) ? tree.TreeTitle : name;
        }
    }

    /// <summary>This project's trees. Umbraco's own are no longer known to C#.</summary>
    public class TreeCollection(Func<IEnumerable<Tree>> items) : BuilderCollectionBase<Tree>(items);

    [AttributeUsage(AttributeTargets.Class)]
    public class CoreTreeAttribute : Attribute;
}

namespace Umbraco.Cms.Web.BackOffice.Trees
{
    [AttributeUsage(AttributeTargets.Class)]
    public class TreeAttribute(string sectionAlias, string treeAlias) : Attribute, ITree
    {
        public string SectionAlias => sectionAlias;
        public string TreeAlias => treeAlias;
        public string? TreeTitle { get; set; }
        public string? TreeGroup { get; set; }
        public TreeUse TreeUse { get; set; } = TreeUse.Main | TreeUse.Dialog;
        public int SortOrder { get; set; }
        public bool IsSingleNodeTree { get; set; }
    }
}

namespace Umbraco.Cms.Core.Services
{
    /// <summary>Knows this project's trees, and not Umbraco's own.</summary>
    public interface ITreeService
    {
        Tree? GetByAlias(string treeAlias);
        IEnumerable<Tree> GetAll(TreeUse use = TreeUse.Main);
        IEnumerable<Tree> GetBySection(string sectionAlias, TreeUse use = TreeUse.Main);
        IDictionary<string, IEnumerable<Tree>> GetBySectionGrouped(string sectionAlias, TreeUse use = TreeUse.Main);
    }

    internal sealed class OldTreeService(TreeCollection trees) : ITreeService
    {
        public Tree? GetByAlias(string treeAlias) => trees.FirstOrDefault(tree => tree.TreeAlias == treeAlias);

        public IEnumerable<Tree> GetAll(TreeUse use) => trees.Where(tree => (tree.TreeUse & use) != TreeUse.None);

        public IEnumerable<Tree> GetBySection(string sectionAlias, TreeUse use) =>
            GetAll(use).Where(tree => tree.SectionAlias.InvariantEquals(sectionAlias)).OrderBy(tree => tree.SortOrder);

        public IDictionary<string, IEnumerable<Tree>> GetBySectionGrouped(string sectionAlias, TreeUse use) =>
            GetBySection(sectionAlias, use).GroupBy(tree => tree.TreeGroup ?? "").ToDictionary(group => group.Key, group => group.AsEnumerable());
    }
}
