// Part of umbraco-lit-bridge's C# companion. The menu of a tree's node, with the JSON names of 9-13.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System.Collections.Generic;
using System.Globalization;
using System.Runtime.Serialization;
using Umbraco.Cms.Core.Actions;
using Umbraco.Cms.Core.Models.Trees;
using Umbraco.Cms.Core.Services;
using Umbraco.Extensions;

namespace Umbraco.Cms.Core.Trees
{
    public enum ActionUrlMethod { Dialog, BlankWindow }

    public interface IMenuItemCollectionFactory
    {
        MenuItemCollection Create();
    }

    public class MenuItemCollectionFactory(ActionCollection actionCollection) : IMenuItemCollectionFactory
    {
        public MenuItemCollection Create() => new(actionCollection);
    }

    [DataContract]
    public class MenuItemCollection(ActionCollection actionCollection, IEnumerable<MenuItem>? items = null)
    {
        [DataMember(Name = "defaultAlias")] public string? DefaultMenuAlias { get; set; }
        [DataMember(Name = "menuItems")] public MenuItemList Items { get; } = new(actionCollection, items);
    }

    public class MenuItemList(ActionCollection actionCollection, IEnumerable<MenuItem>? items = null) : List<MenuItem>(items ?? [])
    {
        public MenuItem? Add<T>(ILocalizedTextService textService, bool hasSeparator = false, bool opensDialog = false, bool useLegacyIcon = true)
            where T : IAction
        {
            if (actionCollection.GetAction<T>() is not IAction action)
            {
                return null;
            }

            Add(new MenuItem(action, textService.Localize("actions", action.Alias))
            {
                SeparatorBefore = hasSeparator,
                OpensDialog = opensDialog,
                UseLegacyIcon = useLegacyIcon,
            });
            return this[^1];
        }
    }
}

namespace Umbraco.Cms.Core.Models.Trees
{
    [DataContract]
    public class MenuItem
    {
        /// <summary>Umbraco's actions had these icons up to 13, and have none now.</summary>
        private static readonly Dictionary<string, string> ActionIcons = new()
        {
            ["assigndomain"] = "icon-home",
            ["copy"] = "icon-documents",
            ["create"] = "icon-add",
            ["createblueprint"] = "icon-blueprint",
            ["delete"] = "icon-delete",
            ["move"] = "icon-enter",
            ["notify"] = "icon-megaphone",
            ["protect"] = "icon-lock",
            ["restore"] = "icon-undo",
            ["rights"] = "icon-vcard",
            ["rollback"] = "icon-undo",
            ["sort"] = "icon-navigation-vertical",
            ["unpublish"] = "icon-circle-dotted",
            ["update"] = "icon-save",
        };

        public MenuItem()
        {
        }

        public MenuItem(string alias, string name) => (Alias, Name) = (alias, name);

        public MenuItem(string alias, ILocalizedTextService textService)
            : this(alias, textService.Localize("actions", alias)) =>
            TextDescription = textService.Localize("visuallyHiddenTexts", $"{alias}_description", CultureInfo.CurrentUICulture);

        public MenuItem(IAction action, string name = "")
            : this(action.Alias, string.IsNullOrWhiteSpace(name) ? action.Alias : name)
        {
            Action = action;

            // A plugin's own action may still have the property that the interface has lost.
            Icon = action.GetType().GetProperty(nameof(Icon))?.GetValue(action) as string ?? ActionIcons.GetValueOrDefault(action.Alias, "");
        }

        public IAction? Action { get; set; }
        [DataMember(Name = "metaData")] public Dictionary<string, object> AdditionalData { get; } = [];
        [DataMember(Name = "name")] public string? Name { get; set; }
        [DataMember(Name = "alias")] public string? Alias { get; set; }
        [DataMember(Name = "textDescription")] public string? TextDescription { get; set; }
        [DataMember(Name = "separator")] public bool SeparatorBefore { get; set; }
        [DataMember(Name = "icon")] public string Icon { get; set; } = "icon-folder";
        [DataMember(Name = "useLegacyIcon")] public bool UseLegacyIcon { get; set; } = true;
        [DataMember(Name = "opensDialog")] public bool OpensDialog { get; set; }

        public void NavigateToRoute(string route) => AdditionalData["actionRoute"] = route;

        public void ExecuteJsMethod(string jsToExecute) => AdditionalData["jsAction"] = jsToExecute;

        public void LaunchDialogView(string view, string dialogTitle) =>
            (AdditionalData["dialogTitle"], AdditionalData["actionView"]) = (dialogTitle, view);

        public void LaunchDialogUrl(string url, string dialogTitle)
        {
            (AdditionalData["dialogTitle"], AdditionalData["actionUrl"]) = (dialogTitle, url);
            AdditionalData["actionUrlMethod"] = Core.Trees.ActionUrlMethod.Dialog;
        }
    }

    /// <summary>Calls a method of an AngularJS service. Unless it names one, the method has the name of the class.</summary>
    public abstract class ActionMenuItem : MenuItem
    {
        protected ActionMenuItem(string alias, string name)
            : base(alias, name) => CallService();

        protected ActionMenuItem(string alias, ILocalizedTextService textService)
            : base(alias, textService) => CallService();

        public abstract string AngularServiceName { get; }
        public virtual string? AngularServiceMethodName => null;

        private protected void Show(string icon, bool separatorBefore) => (Icon, SeparatorBefore, UseLegacyIcon) = (icon, separatorBefore, false);

        private void CallService() => ExecuteJsMethod(
            $"{AngularServiceName}.{(string.IsNullOrWhiteSpace(AngularServiceMethodName) ? GetType().Name : AngularServiceMethodName)}");
    }

    public sealed class RefreshNode : ActionMenuItem
    {
        public RefreshNode(string name, bool separatorBefore = false)
            : base("refreshNode", name) => Show("icon-refresh", separatorBefore);

        public RefreshNode(ILocalizedTextService textService, bool separatorBefore = false)
            : base("refreshNode", textService) => Show("icon-refresh", separatorBefore);

        public override string AngularServiceName => "umbracoMenuActions";
    }

    public sealed class CreateChildEntity : ActionMenuItem
    {
        public CreateChildEntity(string name, bool separatorBefore = false)
            : base("create", name) => Show("icon-add", separatorBefore);

        public CreateChildEntity(ILocalizedTextService textService, bool separatorBefore = false)
            : base("create", textService) => Show("icon-add", separatorBefore);

        public override string AngularServiceName => "umbracoMenuActions";
    }
}
