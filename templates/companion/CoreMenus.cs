// Part of umbraco-lit-bridge's C# companion. Finds out what handlers add to the menu of a node in one of Umbraco's own trees.
#nullable enable
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Primitives;
using Umbraco.Cms.Core.Actions;
using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models.Entities;
using Umbraco.Cms.Core.Models.Trees;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Trees;
using Umbraco.Extensions;

namespace UmbracoLitBridge.Companion;

internal sealed class CoreMenus(
    HttpContext http, ActionCollection actions, ILocalizedTextService texts, IEventAggregator events, ILogger<CoreMenus> logger)
{
    private static readonly ConcurrentDictionary<(string Tree, string? Item), bool> Reported = [];

    /// <summary><paramref name="item" /> is null for the tree's root.</summary>
    public async Task<MenuItem[]> AddedTo(CoreTree tree, IEntitySlim? item, string nodeId)
    {
        var menu = new MenuItemCollection(actions, await UsualItems(tree, item));
        Dictionary<MenuItem, string> usual = menu.Items.ToDictionary(entry => entry, JsonOutput.AsDeclared.Serialize);
        var query = new FormCollection(new Dictionary<string, StringValues>
        {
            ["id"] = nodeId,
            ["application"] = tree.Section,
            ["tree"] = tree.Alias,
            ["use"] = "main",
            ["culture"] = http.Request.ClientCulture(),
        });
        await events.PublishAsync(new MenuRenderingNotification(nodeId, menu, query, tree.Alias));

        foreach ((MenuItem entry, string before) in usual)
        {
            bool isRemoved = !menu.Items.Contains(entry);
            if ((isRemoved || JsonOutput.AsDeclared.Serialize(entry) != before) && Reported.TryAdd((tree.Alias, entry.Alias), true))
            {
                logger.LogWarning(
                    "A handler of MenuRenderingNotification {Change} the item \"{Item}\" of the {Tree} tree. On Umbraco 14+ it can only add items, "
                    + "so that one is as Umbraco made it. To stop an action, take away the permission, or cancel its notification.",
                    isRemoved ? "removes" : "changes",
                    entry.Alias,
                    tree.Alias);
            }
        }

        return [.. menu.Items.Where(entry => !usual.ContainsKey(entry))];
    }

    /// <summary>As on 13, a page lacks the items that the user has no permission for. A handler may go by that.</summary>
    private async Task<List<MenuItem>> UsualItems(CoreTree tree, IEntitySlim? item)
    {
        var nodes = new Nodes(http);
        List<MenuItem> items = [];
        foreach (string alias in tree.MenuOf(item))
        {
            IAction? action = actions.FirstOrDefault(action => action.Alias == alias);
            if (action is null)
            {
                items.Add(alias == "refreshNode" ? new RefreshNode(texts, separatorBefore: true) : new MenuItem(alias, texts));
            }
            else if (tree.Alias != "content" || !action.CanBePermissionAssigned || await nodes.MayDo(action, item))
            {
                items.Add(new MenuItem(action, texts.Localize("actions", alias)) { OpensDialog = true, UseLegacyIcon = false });
            }
        }

        return items;
    }
}
