// Part of umbraco-lit-bridge's C# companion. What the backoffice of 9-13 gave a view, and 14+ does not.
#nullable enable
#pragma warning disable CS0618 // Umbraco calls ServerVariablesParsingNotification obsolete, as only this file still raises it.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Threading;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Umbraco.Cms.Core.ContentApps;
using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models.ContentEditing;
using Umbraco.Cms.Core.Models.Entities;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Trees;
using Umbraco.Cms.Web.Common.Filters;

namespace UmbracoLitBridge.Companion;

/// <summary>The bridge calls these routes. Each project's copy has its own, under its assembly's name.</summary>
[JsonExceptionFilter]
public sealed class CompanionController : OldApiController
{
    internal static readonly string Path = $"/umbraco/backoffice/lit-bridge/{CompanionComposer.AssemblyName}/";

    private const int MostIds = 1000;

    private IServiceProvider Services => HttpContext.RequestServices;

    /// <summary>Runs this project's handlers of server variables. Another package's stay as silent as Umbraco 14 left them.</summary>
    [HttpGet]
    public async Task<IActionResult> Variables(CancellationToken cancellation)
    {
        // Handlers expect to find Umbraco's own branches. They add to them, and build addresses from these paths.
        string root = Request.PathBase;
        var parsing = new ServerVariablesParsingNotification(new Dictionary<string, object>
        {
            ["application"] = new Dictionary<string, object> { ["applicationPath"] = $"{root}/" },
            ["umbracoPlugins"] = new Dictionary<string, object>(),
            ["umbracoSettings"] = new Dictionary<string, object> { ["umbracoPath"] = $"{root}/umbraco", ["appPluginsPath"] = $"{root}/App_Plugins" },
            ["umbracoUrls"] = new Dictionary<string, object>(),
        });
        foreach (var handler in OwnServices<INotificationHandler<ServerVariablesParsingNotification>>())
        {
            handler.Handle(parsing);
        }

        foreach (var handler in OwnServices<INotificationAsyncHandler<ServerVariablesParsingNotification>>())
        {
            await handler.HandleAsync(parsing, cancellation);
        }

        return Answer(new { variables = parsing.ServerVariables, userId = new Nodes(HttpContext).User.Id });
    }

    /// <summary>
    /// Pairs keys with integer ids. Anybody can count through the integers, so one gives its key only to a user who may
    /// read that item. Who has a key already learns only numbers.
    /// </summary>
    [HttpPost]
    public async Task<IActionResult> Ids(IdsRequest? request)
    {
        (Guid[] keys, int[] ids) = (request?.Keys ?? [], request?.Ids ?? []);
        if (!ModelState.IsValid || keys.Length + ids.Length > MostIds)
        {
            return BadRequest($"Send {{ \"keys\": [GUIDs], \"ids\": [integers] }}, with at most {MostIds} in all.");
        }

        var nodes = new Nodes(HttpContext);
        List<IEntitySlim> found = [.. keys.Distinct().Select(nodes.Find).OfType<IEntitySlim>()];
        List<int> forbidden = [];
        foreach (IEntitySlim node in ids.Distinct().Select(nodes.Find).OfType<IEntitySlim>())
        {
            if (await nodes.MayPick(node))
            {
                found.Add(node);
            }
            else
            {
                forbidden.Add(node.Id);
            }
        }

        return Answer(new
        {
            nodes = found.Select(node =>
                new { key = node.Key, id = node.Id, entityType = Nodes.TypeOf(node), parentId = node.ParentId, path = node.Path }),
            forbidden,
        });
    }

    /// <summary>Asks each content app factory about an item. One that is not yet saved is known by its type and parent.</summary>
    [HttpGet]
    [ActionName("content-apps")]
    public async Task<IActionResult> ContentApps(string entityType, Guid key, Guid? contentType, Guid? parent)
    {
        var nodes = new Nodes(HttpContext);
        IEntitySlim? node = nodes.Find(key);
        IEntitySlim? place = node ?? (parent is Guid parentKey ? nodes.Find(parentKey) : null);
        if (!await nodes.MayOpen(entityType, place))
        {
            return StatusCode(StatusCodes.Status403Forbidden);
        }

        if ((node is null ? nodes.Scaffold(entityType, contentType, place?.Id ?? -1) : nodes.Load(node)) is not object item)
        {
            return NotFound();
        }

        // A factory from another project implements that project's copy of the interface, so it is called by name.
        object? Ask(Type factory) => factory.GetInterface(typeof(IContentAppFactory).FullName!)?
            .GetMethod(nameof(IContentAppFactory.GetContentAppFor))!
            .Invoke(ActivatorUtilities.CreateInstance(Services, factory), BindingFlags.DoNotWrapExceptions, null, [item, nodes.User.Groups], null);

        return Answer(new { apps = Services.GetRequiredService<ContentAppFactoryCollectionBuilder>().Types.Select(Ask).OfType<object>() });
    }

    /// <summary>What handlers add to the menu of an item in one of Umbraco's own trees. Without a key, it is the root's menu.</summary>
    [HttpGet]
    public async Task<IActionResult> Menu(string? tree, Guid? key)
    {
        if (!ModelState.IsValid || CoreTree.Find(tree) is not CoreTree known)
        {
            return BadRequest($"Send a GUID or nothing as the key, and one of these as the tree: {string.Join(", ", CoreTree.All.Select(each => each.Alias))}.");
        }

        var nodes = new Nodes(HttpContext);
        IEntitySlim? item = key is Guid itemKey ? nodes.Find(itemKey, known.NodeType) : null;
        if (!await (item is null ? nodes.MayList(known.NodeType) : nodes.MayPick(item)))
        {
            return StatusCode(StatusCodes.Status403Forbidden);
        }

        if (key is not null && item is null)
        {
            return NotFound();
        }

        TreeNode node = known.NodeOf(item);
        CoreMenus menus = ActivatorUtilities.CreateInstance<CoreMenus>(Services, HttpContext);
        return Answer(new { node, menuItems = await menus.AddedTo(known, item, $"{node.Id}") });
    }

    private IEnumerable<T> OwnServices<T>() =>
        Services.GetServices<T>().Where(service => service?.GetType().Assembly == typeof(CompanionController).Assembly);

    private ContentResult Answer(object value) => Content(JsonOutput.AsDeclared.Serialize(value), "application/json");

    /// <summary>The keys and the integer ids to pair.</summary>
    public sealed record IdsRequest(Guid[]? Keys, int[]? Ids);
}
